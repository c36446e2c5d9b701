package org.pithsolver.model.osgi;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceListener;
import org.osgi.framework.ServiceReference;

/** As much of an OSGi framework as a service tracker needs, with one bundle named "acme". */
final class FakeFramework {
    private final Map<ServiceReference<?>, Object> services = Collections.synchronizedMap(new HashMap<>());
    private final Bundle bundle = fake(Bundle.class, (method, arguments) -> switch (method) {
        case "getSymbolicName" -> "acme";
        case "getState" -> Bundle.ACTIVE;
        default -> null;
    });
    private ServiceListener listener;

    /** The services that have been got and not given back, once for each time. */
    final List<Object> inUse = Collections.synchronizedList(new ArrayList<>());

    final BundleContext context = fake(BundleContext.class, (method, arguments) -> switch (method) {
        case "createFilter" -> filterOf((String) arguments[0]);
        case "addServiceListener" -> listener = (ServiceListener) arguments[0];
        case "getService" -> use(services.get(arguments[0]));
        case "ungetService" -> inUse.remove(services.get(arguments[0]));
        default -> null;
    });

    private static <T> T fake(Class<T> type, BiFunction<String, Object[], Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> switch (method.getName()) {
                    case "equals" -> self == arguments[0];
                    case "hashCode" -> System.identityHashCode(self);
                    default -> answer.apply(method.getName(), arguments);
                }));
    }

    private static Filter filterOf(String text) {
        try {
            return FrameworkUtil.createFilter(text);
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    private Object use(Object service) {
        inUse.add(service);
        return service;
    }

    /** Registers a service, whose properties are read from the map when asked for. Returns what unregisters it. */
    Runnable register(Class<?> type, Object service, Map<String, ?> properties) {
        ServiceReference<?> reference = fake(ServiceReference.class, (method, arguments) -> {
            if (method.equals("getBundle")) {
                return bundle;
            }
            return Constants.OBJECTCLASS.equals(arguments[0])
                    ? new String[] {type.getName()}
                    : properties.get(arguments[0]);
        });
        services.put(reference, service);
        listener.serviceChanged(new ServiceEvent(ServiceEvent.REGISTERED, reference));
        return () -> listener.serviceChanged(new ServiceEvent(ServiceEvent.UNREGISTERING, reference));
    }
}
