package dev.noether.algebra.groebner.internal.kernel;

import dev.noether.algebra.groebner.internal.kernel.BlockKernel.Term;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses the kernel for blocks of one width. Vector code is far slower than scalar code until the JIT's last tier has
 * compiled it, and for ever on hardware without vector products. So a background thread exercises it on toy rows and
 * switches over once it is seen to win. All kernels agree modulo the prime, so the moment changes no result.
 */
public final class Kernels {
    private static final Kernels WHOLE = new Kernels(Width.WHOLE);
    private static final Kernels HALF = new Kernels(Width.HALF);
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final int CALLS_TO_COMPILE = 6000;
    private static final int MOST_PROBES = 2000;
    private static final long PAUSE_NANOS = 5_000_000;
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private static volatile Width usual = Width.WHOLE;

    private final Width width;
    private final BlockKernel scalar;
    private final AtomicBoolean warming = new AtomicBoolean();

    private volatile BlockKernel forOne;
    private volatile BlockKernel forFour;

    private Kernels(Width width) {
        this.width = width;
        scalar = new ScalarKernel(width);
        forOne = scalar;
        forFour = scalar;
    }

    public static Kernels of(Width width) {
        return width == Width.WHOLE ? WHOLE : HALF;
    }

    public BlockKernel scalar() {
        return scalar;
    }

    /** The vector kernel for this processor, if the JVM has the module {@code jdk.incubator.vector}. */
    public Optional<BlockKernel> vector() {
        if (!hasVectorModule()) {
            return Optional.empty();
        }
        if (width == Width.WHOLE) {
            return Optional.of(new VectorKernel());
        }
        return Optional.of(Avx2Kernel.suitsProcessor() ? new Avx2Kernel() : new HalfVectorKernel());
    }

    /** The width that this processor does best on. Finding out takes a while. */
    public static Width bestWidth() {
        return hasVectorModule() && Avx2Kernel.suitsProcessor() ? Width.HALF : Width.WHOLE;
    }

    /** The best width once that is known. */
    public static Width usualWidth() {
        return usual;
    }

    /** The launcher puts the module's classes on the boot class path, or has it loaded here. */
    private static boolean hasVectorModule() {
        try {
            Class.forName(VECTOR_MODULE + ".Vector", false, Kernels.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return loadVectorModule();
        }
    }

    private static boolean loadVectorModule() {
        if (!Boolean.getBoolean("noether.loadVectorModule")) {
            return false;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
            return true;
        } catch (ReflectiveOperationException notExported) {
            return false;
        }
    }

    /** {@link BlockKernel#addOne} on the kernel that is fastest now. */
    public void addOne(long[] block, int[] cells, int from, int to, long fold, Term term) {
        forOne.addOne(block, cells, from, to, fold, term);
    }

    /** {@link BlockKernel#addFour} on the kernel that is fastest now. */
    public void addFour(long[] block, int[] cells, int from, int to, long fold, Term[] terms) {
        forFour.addFour(block, cells, from, to, fold, terms[0], terms[1], terms[2], terms[3]);
    }

    /** Whether half blocks run on code as good as whole ones do. Asking starts to make it so. */
    public static boolean halvesKeepUp() {
        if (!HALF.warming.get()) {
            inBackground(HALF::warmUp);
        }
        return HALF.vectorLoops() >= WHOLE.vectorLoops();
    }

    private int vectorLoops() {
        return (forOne instanceof ScalarKernel ? 0 : 1) + (forFour instanceof ScalarKernel ? 0 : 1);
    }

    /** Announces work that is large enough to repay compiling the vector kernel. */
    public static void expectHeavyWork() {
        if (!STARTED.getAndSet(true)) {
            inBackground(() -> {
                usual = bestWidth();
                of(usual).warmUp();
            });
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "noether-kernel-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private void warmUp() {
        if (!warming.getAndSet(true)) {
            vector().ifPresent(this::exercise);
        }
    }

    private void exercise(BlockKernel vector) {
        Probe four = new Probe(width, true);
        Probe one = new Probe(width, false);
        for (int i = 0; i < MOST_PROBES && vectorLoops() < 2; i++) {
            if (forFour instanceof ScalarKernel && four.beats(vector, scalar)) {
                forFour = vector;
            }
            if (forOne instanceof ScalarKernel && one.beats(vector, scalar)) {
                forOne = vector;
            }
            if (i * Probe.CALLS > CALLS_TO_COMPILE) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
