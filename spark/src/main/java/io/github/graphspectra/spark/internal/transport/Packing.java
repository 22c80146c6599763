package io.github.graphspectra.spark.internal.transport;

import com.esotericsoftware.kryo.kryo5.Kryo;
import com.esotericsoftware.kryo.kryo5.Registration;
import com.esotericsoftware.kryo.kryo5.Serializer;
import com.esotericsoftware.kryo.kryo5.io.Input;
import com.esotericsoftware.kryo.kryo5.io.Output;
import com.esotericsoftware.kryo.kryo5.objenesis.strategy.StdInstantiatorStrategy;
import com.esotericsoftware.kryo.kryo5.serializers.FieldSerializer;
import com.esotericsoftware.kryo.kryo5.util.DefaultInstantiatorStrategy;
import com.esotericsoftware.kryo.kryo5.util.HashMapReferenceResolver;
import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.engine.Shift;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;

/**
 * Serializes the library's plain data, so that none of its classes needs to know of Spark. The Kryo
 * that Spark brings cannot write records.
 */
final class Packing {
  static final ThreadLocal<Kryo> KRYO = ThreadLocal.withInitial(Packing::create);

  private Packing() {}

  private static Kryo create() {
    Kryo kryo =
        new Kryo(new ObjectsOnly()) {
          /** A listener may be a lambda, whose class another process cannot find. */
          @Override
          @SuppressWarnings("rawtypes") // As Kryo declares it.
          public Registration getRegistration(Class type) {
            return super.getRegistration(
                ProgressListener.class.isAssignableFrom(type) ? ProgressListener.class : type);
          }
        };
    kryo.setRegistrationRequired(false);
    kryo.setClassLoader(Packing.class.getClassLoader());
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    // The first that fits a class serves it. Labels are lists that must keep their class.
    kryo.addDefaultSerializer(Labels.class, FieldSerializer.class);
    replace(
        kryo, List.class, list -> list.toArray(), array -> new ArrayList<>(Arrays.asList(array)));
    replace(kryo, Path.class, path -> path.toAbsolutePath().toString(), name -> Path.of(name));
    replace(kryo, ProgressListener.class, any -> 0, any -> ProgressListener.NONE);
    replace(kryo, ShiftOperator.class, Operator::of, Operator::restored);
    replace(kryo, Maps.class, Covariates::of, Covariates::restored);
    replace(kryo, MapSet.class, MapSet::names, names -> new MapSet(names, Packing::leftBehind));
    kryo.register(ProgressListener.class);
    return kryo;
  }

  private static double[] leftBehind(int map) {
    throw new IllegalStateException("The values of map " + map + " were not sent");
  }

  /** Writes another object in the place of each of a type. */
  private static <T, S> void replace(
      Kryo kryo, Class<T> type, Function<T, S> substitute, Function<S, T> restore) {
    kryo.addDefaultSerializer(
        type,
        new Serializer<T>() {
          @Override
          public void write(Kryo kryo, Output out, T value) {
            kryo.writeClassAndObject(out, substitute.apply(value));
          }

          @Override
          @SuppressWarnings("unchecked")
          public T read(Kryo kryo, Input in, Class<? extends T> any) {
            return restore.apply((S) kryo.readClassAndObject(in));
          }
        });
  }

  /**
   * Keeps shared objects shared, but not the records, arrays and optionals of millions of pairs.
   */
  private static final class ObjectsOnly extends HashMapReferenceResolver {
    @Override
    @SuppressWarnings("rawtypes") // As Kryo declares it.
    public boolean useReferences(Class type) {
      return !type.isRecord()
          && !type.isArray()
          && type != Optional.class
          && super.useReferences(type);
    }
  }

  /**
   * An operator, which takes its threads from the task that reads it.
   *
   * @param backend none if the driver took the first to load, as each executor then does
   */
  private record Operator(Shift shift, Optional<String> backend) {
    static Operator of(ShiftOperator operator) {
      String preferred = LinearAlgebra.preferred().backendName();
      return new Operator(
          operator.engines().shift(),
          Optional.of(operator.algebra().backendName()).filter(name -> !name.equals(preferred)));
    }

    ShiftOperator restored() {
      TaskContext task = TaskContext.get();
      ShiftOperator operator = ShiftOperator.of(shift).withThreads(task == null ? 1 : task.cpus());
      return backend.map(operator::withBackend).orElse(operator);
    }
  }

  /** The only maps that travel with the settings. */
  private record Covariates(int nodes, List<String> names, List<StoredMap> maps) {
    static Covariates of(Maps maps) {
      return new Covariates(
          maps.nodeCount(),
          maps.names(),
          IntStream.range(0, maps.count())
              .mapToObj(map -> new StoredMap(map, maps.values(map)))
              .toList());
    }

    Maps restored() {
      Maps.Builder builder = Maps.builder(nodes);
      maps.forEach(map -> map.addTo(builder, names.get(map.id())));
      return builder.build();
    }
  }
}
