package dev.noether.algebra.groebner.internal.kernel;

/** How many rows a block holds. A half block costs little more than half, so two threads can share one block's work. */
public enum Width {
    WHOLE(0),
    HALF(1);

    public final int lanes;
    final int shift;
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
