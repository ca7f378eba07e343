package nerode.bench;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs {@link Engine} under JMH, and sets each peer's best setting beside nerode. */
final class EngineTable {
    private EngineTable() {}

    static void print() throws Exception {
        checkAgreement();
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(Engine.class.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .forks(2)
                        .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+UseParallelGC")
                        .shouldFailOnError(true)
                        .output("target/jmh.log")
                        .build())
                .run();
        Benchmarks.row("| work | nerode | peer, at its best setting | nerode is faster by |%n|---|---|---|---|");
        Map<String, List<RunResult>> byWork =
                results.stream().collect(Collectors.groupingBy(EngineTable::work, TreeMap::new, Collectors.toList()));
        byWork.forEach((work, contestants) -> {
            double ours = time(best(contestants, "nerode").orElseThrow());
            Stream.of("brics", "automataLib")
                    .flatMap(peer -> best(contestants, peer).stream())
                    .forEach(peer -> Benchmarks.row(
                            "| %s | %.1f ms | %.1f ms, %s | %.1fx |",
                            work, ours, time(peer), peer.getPrimaryResult().getLabel(), time(peer) / ours));
        });
    }

    private static void checkAgreement() throws ReflectiveOperationException {
        Engine.Regexes regexes = new Engine.Regexes();
        regexes.prepare();
        Engine.Equality equality = new Engine.Equality();
        equality.prepare();
        List<Object> works = new ArrayList<>(List.of(regexes, equality, new Engine.BlowUp()));
        for (String shape : List.of("random", "chain")) {
            Engine.Minimise minimise = new Engine.Minimise();
            minimise.shape = shape;
            minimise.prepare();
            works.add(minimise);
        }
        for (Object work : works) {
            Object ours = work.getClass().getMethod("nerode").invoke(work);
            for (Method contestant : work.getClass().getMethods()) {
                if (contestant.isAnnotationPresent(Benchmark.class)) {
                    Benchmarks.requireSame(ours, contestant.invoke(work), contestant.toString());
                }
            }
        }
    }

    private static String work(RunResult result) {
        String[] name = result.getParams().getBenchmark().split("\\.");
        return (name[name.length - 2] + " "
                        + Objects.toString(result.getParams().getParam("shape"), ""))
                .strip();
    }

    private static Optional<RunResult> best(List<RunResult> contestants, String name) {
        return contestants.stream()
                .filter(result -> result.getPrimaryResult().getLabel().startsWith(name))
                .min(Comparator.comparingDouble(EngineTable::time));
    }

    /** The median of the iterations, which a busy machine sways less than their mean. */
    private static double time(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
