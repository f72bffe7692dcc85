package dev.noether.internal.runtime.child;

import static org.assertj.core.api.Assertions.assertThat;

import dev.noether.algebra.Progress;
import dev.noether.algebra.internal.checkpoint.Checkpoints;
import dev.noether.algebra.internal.factoring.Discriminant;
import dev.noether.algebra.internal.modular.Image;
import dev.noether.algebra.internal.modular.TaskRunner;
import dev.noether.algebra.internal.univariate.IntegerPolynomials;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AssistantTest {
    private static final TaskOrder TASK = new TaskOrder(
            "resultant",
            Stream.iterate(BigInteger.TWO.pow(30).nextProbablePrime(), BigInteger::nextProbablePrime)
                    .limit(2 * TaskOrder.PARTS)
                    .map(BigInteger::intValue)
                    .toList());

    private final Map<String, byte[]> stored = new LinkedHashMap<>();
    private int partsWanted = Integer.MAX_VALUE;

    private final Checkpoints store = new Checkpoints() {
        @Override
        public List<String> names(List<String> prefixes) {
            return stored.keySet().stream()
                    .filter(name -> prefixes.stream().anyMatch(name::startsWith))
                    .toList();
        }

        @Override
        public Optional<byte[]> find(String name) {
            return Optional.ofNullable(stored.get(name));
        }

        @Override
        public void keep(String name, byte[] step) {
            stored.put(name, step);
            if (--partsWanted == 0) {
                stored.remove(TASK.problemName());
            }
        }
    };

    @BeforeEach
    void publishTheResultantOfAQuadraticAndItsDerivative() {
        Discriminant.of(IntegerPolynomials.of(new int[] {-7, 3, 1}), new TaskRunner.Provider() {
            @Override
            public void report(String news) {}

            @Override
            public TaskRunner runner() {
                return (problem, primes, progress) -> {
                    stored.put(TASK.problemName(), problem.toBytes());
                    return TaskRunner.THREADS.start(problem, primes, progress);
                };
            }
        });
    }

    @Test
    void aTaskIsStoredInPartsAndStaysOpenUntilTheLastHasCome() {
        OpenTasks open = new OpenTasks();
        open.add(TASK);

        new Assistant(store).compute(TASK, oneThread());

        assertThat(store.names(open.imagesPrefixes())).hasSize(TaskOrder.PARTS);
        assertThat(images()).extracting(Image::prime).isEqualTo(TASK.primes());
        for (Image image : images()) {
            assertThat(image.vectors().orElseThrow()).isDeepEqualTo(new int[][] {{-37}});
            assertThat(open.imagesPrefixes()).hasSize(1);
            open.receive(image);
        }
        assertThat(open.imagesPrefixes()).isEmpty();
    }

    @Test
    void aTaskEndsWhenItsProblemIsWithdrawn() {
        partsWanted = 3;

        new Assistant(store).compute(TASK, oneThread());

        assertThat(images()).hasSize(6);
    }

    private List<Image> images() {
        return store.names(List.of(TASK.imagesPrefix())).stream()
                .flatMap(name -> StoredImages.find(store, name).images().stream())
                .toList();
    }

    private Progress oneThread() {
        return new JobProgress(news -> {}, 1, TaskRunner.THREADS, store);
    }
}
