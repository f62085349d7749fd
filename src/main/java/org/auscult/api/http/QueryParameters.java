package org.auscult.api.http;

import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;
import org.auscult.base.Slugs;
import org.jspecify.annotations.Nullable;

/** Reads slugs, dates and numbers. A bad one gets 400 and its cause, where JAX-RS would answer 404. */
@Provider
public class QueryParameters implements ParamConverterProvider {

    @Override
    @SuppressWarnings("unchecked") // Each converter is chosen for the very class that was asked for.
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        for (Annotation annotation : annotations) {
            if (annotation instanceof QueryParam parameter) {
                return (ParamConverter<T>) converter(type, parameter.value());
            }
        }
        return null;
    }

    private static @Nullable ParamConverter<?> converter(Class<?> type, String name) {
        if (type.isEnum()) {
            return slugs(type, name);
        }
        if (type == LocalDate.class) {
            return new Parsing<>(name, "a date, as YYYY-MM-DD", LocalDate::parse);
        }
        if (type == int.class) {
            return new Parsing<>(name, "a whole number", Integer::valueOf);
        }
        return type == double.class || type == Double.class
                ? new Parsing<>(name, "a number", text -> new BigDecimal(text).doubleValue())
                : null;
    }

    @SuppressWarnings("unchecked") // The class is an enum's.
    private static <E extends Enum<E>> ParamConverter<E> slugs(Class<?> type, String name) {
        return new Parsing<>(
                name,
                "one of " + Slugs.all((Class<E>) type),
                slug -> Slugs.find((Class<E>) type, slug).orElseThrow());
    }

    private record Parsing<T>(String name, String expected, Function<String, T> parse) implements ParamConverter<T> {

        @Override
        public @Nullable T fromString(@Nullable String text) {
            try {
                return text == null ? null : parse.apply(text);
            } catch (RuntimeException e) {
                throw new BadRequestException("The parameter " + name + " must be " + expected + ".", e);
            }
        }

        @Override
        public String toString(T value) {
            return String.valueOf(value);
        }
    }
}
