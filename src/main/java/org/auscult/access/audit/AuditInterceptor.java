package org.auscult.access.audit;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Stream;
import org.auscult.base.StoredEntity;
import org.jspecify.annotations.Nullable;

/** Carries out {@link Audited}. The act on this class only binds the interceptor. */
@Interceptor
@Audited(Act.ACCESS_REFUSED)
@Priority(Interceptor.Priority.APPLICATION)
public class AuditInterceptor {
    /** A signature draws the recordings' sound, but the signer has not played it. */
    private static final ThreadLocal<Boolean> WITHIN_ACT = ThreadLocal.withInitial(() -> false);

    @Inject
    private AuditTrail trail;

    @AroundInvoke
    @Nullable
    Object record(InvocationContext call) throws Exception {
        if (WITHIN_ACT.get()) {
            return call.proceed();
        }
        WITHIN_ACT.set(true);
        try {
            Object result = call.proceed();
            Audited audited = call.getMethod().getAnnotation(Audited.class);
            trail.record(audited.value(), subjectOf(audited, call, result), "");
            return result;
        } finally {
            WITHIN_ACT.remove();
        }
    }

    private static @Nullable UUID subjectOf(Audited audited, InvocationContext call, @Nullable Object result) {
        // Payara gives null for a method without parameters.
        Object[] parameters = call.getParameters();
        Stream<Object> arguments =
                audited.ofResult() || parameters == null ? Stream.empty() : Arrays.stream(parameters);
        return Stream.concat(arguments, Stream.of(result))
                .flatMap(AuditInterceptor::idOf)
                .findFirst()
                .orElse(null);
    }

    private static Stream<UUID> idOf(@Nullable Object value) {
        return switch (value) {
            case UUID id -> Stream.of(id);
            case StoredEntity entity -> Stream.of(entity.getId());
            case null, default -> Stream.empty();
        };
    }
}
