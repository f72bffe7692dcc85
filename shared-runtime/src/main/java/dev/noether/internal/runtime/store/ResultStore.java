package dev.noether.internal.runtime.store;

import dev.noether.internal.jobs.EarlierResults;
import dev.noether.internal.jobs.SearchTerms;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Stored results. They are shared by everyone, never change and never expire. */
public final class ResultStore {
    private final Database database;

    /**
     * The conditions of a search; those that are null hold always.
     *
     * @param text looked for in the kind, label, name and the start of the input, in each of its {@link SearchTerms}
     */
    public record Search(
            @Nullable String kind,
            @Nullable String label,
            @Nullable String groupOrder,
            @Nullable Integer dimension,
            @Nullable String text) {}

    public ResultStore(Database database) {
        this.database = database;
    }

    public Optional<StoredResult> find(String key) {
        return database.first("SELECT bytes, head, blob, chunks FROM results WHERE key = ?", StoredResult::read, key);
    }

    public Optional<ResultSummary> summary(String key) {
        return database.first(ResultSummary.SELECT + " WHERE key = ?", ResultSummary::read, key);
    }

    /** The input's JSON, however long it is. */
    public String input(ResultSummary summary) {
        return summary.shortInput() != null
                ? summary.shortInput()
                : database.first("SELECT input FROM results WHERE key = ?", row -> row.getString(1), summary.key())
                        .orElseThrow();
    }

    /** The results before the cursor that meet the conditions, newest first. */
    public Page<ResultSummary> search(Search search, @Nullable Long cursor, int limit) {
        Filter filter = new Filter()
                .and("kind = ?", search.kind())
                .and("label = ?", search.label())
                .and("group_order = ?", search.groupOrder())
                .and("dimension = ?", search.dimension())
                .andAny(search.text() == null ? List.of() : meanings(SearchTerms.of(search.text())))
                .and("seq < ?", cursor);
        String sql = ResultSummary.SELECT + filter.sql() + " ORDER BY seq DESC LIMIT " + (limit + 1);
        return Page.of(database.list(sql, ResultSummary::read, filter.parameters()), limit, ResultSummary::sequence);
    }

    private static List<Filter> meanings(SearchTerms terms) {
        Stream<Filter> texts = terms.texts().stream().map(text -> new Filter()
                .and("strpos(search_text, searchable(?)) > 0", text)
                .and("trigrams(search_text) @> trigrams(searchable(?))", indexable(text)));
        return Stream.concat(texts, terms.labels().stream().map(label -> new Filter().and("label = ?", label)))
                .toList();
    }

    private static @Nullable String indexable(String text) {
        return text.replace(" ", "").length() >= 3 ? text : null;
    }

    /** The result's JSON. Only one chunk is in memory at a time, and no connection is held between chunks. */
    public InputStream open(StoredResult result) throws IOException {
        InputStream json = new GZIPInputStream(openCompressed(result), 8192);
        if (result.chunks() > 0 || result.bytes() > EarlierResults.LARGEST_BYTES) {
            return json;
        }
        try (json) {
            String stored = new String(json.readAllBytes(), StandardCharsets.UTF_8);
            return new ByteArrayInputStream(EarlierResults.completed(stored).getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The result's JSON as it is stored: gzipped. */
    public InputStream openCompressed(StoredResult result) {
        return new Chunks(result);
    }

    private final class Chunks extends FilterInputStream {
        private final StoredResult result;
        private int position;

        Chunks(StoredResult result) {
            super(new ByteArrayInputStream(result.head().array()));
            this.result = result;
        }

        @Override
        public int read() throws IOException {
            return current().read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return current().read(buffer, offset, length);
        }

        private InputStream current() throws IOException {
            if (in.available() == 0 && position < result.chunks()) {
                String sql = "SELECT data FROM result_chunks WHERE blob = ? AND position = ?";
                in = new ByteArrayInputStream(database.first(sql, row -> row.getBytes(1), result.blob(), position++)
                        .orElseThrow());
            }
            return in;
        }
    }
}
