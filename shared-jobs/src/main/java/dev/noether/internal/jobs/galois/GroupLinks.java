package dev.noether.internal.jobs.galois;

import dev.noether.internal.jobs.Doc;
import dev.noether.internal.jobs.json.Inline;
import java.util.Optional;

/** What a label leads to. Both are absent where there is no label. */
public record GroupLinks(
        @Doc("The group as an abstract group, such as SD16 or C2 wr S3; Dn has order 2n") Optional<String> structure,
        @Doc("The address of the group's page in the LMFDB") Optional<String> lmfdb)
        implements Inline {

    public static GroupLinks of(Optional<String> label) {
        return new GroupLinks(label.flatMap(GroupNames::structure), label.map(GroupNames::lmfdb));
    }
}
