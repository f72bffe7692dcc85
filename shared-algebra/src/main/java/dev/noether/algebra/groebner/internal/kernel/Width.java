package dev.noether.algebra.groebner.internal.kernel;

/** How many rows a block holds. The place of a cell is found without a branch, which a change of width would upset. */
public enum Width {
    WHOLE(0),
    HALF(1);

    public final int lanes;
    private final int shift;
    private final int padding;

    Width(int shift) {
        this.shift = shift;
        lanes = BlockKernel.LANES >> shift;
        padding = BlockKernel.PADDING - (BlockKernel.PADDING >> shift);
    }

    /** Where the lanes of a cell start in a block of this width. */
    public int place(int cell) {
        return (cell >> shift) + padding;
    }
}
