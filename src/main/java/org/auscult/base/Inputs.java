package org.auscult.base;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** Checks an input against its Bean Validation constraints. */
public final class Inputs {

    /** Without the expression language, which the command line lacks. */
    private static final Validator VALIDATOR = Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator();

    private Inputs() {}

    /** Refuses with every violation at once, in the order of the input's fields. */
    public static <T> T requireValid(T input) {
        refuseAny(errorsOf(input));
        return input;
    }

    /** For a form of several inputs: runs every check, and refuses with the errors of all. */
    public static void requireAll(Runnable... checks) {
        List<String> errors = new ArrayList<>();
        for (Runnable check : checks) {
            try {
                check.run();
            } catch (RefusedException e) {
                if (e.reason() != RefusedException.Reason.INVALID) {
                    throw e;
                }
                errors.addAll(e.errors());
            }
        }
        refuseAny(errors);
    }

    public static <T> List<String> errorsOf(T input) {
        List<String> fields = Arrays.stream(input.getClass().getDeclaredFields())
                .map(Field::getName)
                .toList();
        return VALIDATOR.validate(input).stream()
                .sorted(Comparator.<ConstraintViolation<T>>comparingInt(violation -> positionOf(violation, fields))
                        .thenComparing(ConstraintViolation::getMessage))
                .map(ConstraintViolation::getMessage)
                .distinct()
                .toList();
    }

    private static void refuseAny(List<String> errors) {
        if (!errors.isEmpty()) {
            throw RefusedException.invalid(errors);
        }
    }

    /** A rule on several fields comes after those on one. */
    private static int positionOf(ConstraintViolation<?> violation, List<String> fields) {
        int position =
                fields.indexOf(violation.getPropertyPath().iterator().next().getName());
        return position < 0 ? fields.size() : position;
    }
}
