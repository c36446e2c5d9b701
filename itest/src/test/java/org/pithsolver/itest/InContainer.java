package org.pithsolver.itest;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.ops4j.pax.exam.ExamSystem;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.TestAddress;
import org.ops4j.pax.exam.TestContainer;
import org.ops4j.pax.exam.TestContainerException;
import org.ops4j.pax.exam.TestProbeBuilder;
import org.ops4j.pax.exam.spi.PaxExamRuntime;
import org.osgi.framework.BundleContext;

/**
 * Runs each test method, through Pax Exam, in a fresh OSGi framework that holds Pith's bundles. The class and its
 * methods must be public, and a method takes the probe bundle's {@link BundleContext}. It runs on a new instance inside
 * the probe, so nothing that {@code @BeforeEach} sets reaches it.
 */
final class InContainer implements InvocationInterceptor, ParameterResolver {
    @Override
    public void interceptTestMethod(
            Invocation<Void> outside, ReflectiveInvocationContext<Method> test, ExtensionContext context)
            throws Throwable {
        outside.skip();
        ExamSystem system = PaxExamRuntime.createTestSystem(options());
        TestProbeBuilder probe = system.createProbe();
        TestAddress address =
                probe.addTest(test.getTargetClass(), test.getExecutable().getName());
        TestContainer container = PaxExamRuntime.createContainer(system).start();
        try {
            container.installProbe(probe.build().getStream());
            container.call(address);
        } catch (TestContainerException e) {
            throw e.getCause() instanceof InvocationTargetException thrown ? thrown.getCause() : e;
        } finally {
            container.stop();
            system.clear();
        }
    }

    private static Option[] options() {
        List<Option> options = new ArrayList<>();
        options.add(systemPackages(
                "org.slf4j;version=1.7.36",
                "org.junit.jupiter.api",
                "org.junit.jupiter.api.function",
                "org.opentest4j"));
        options.add(bundle(Distribution.HOME
                .resolve("bundles/shell/org.apache.felix.configadmin.jar")
                .toUri()
                .toString()));
        for (Path jar : Distribution.bundles()) {
            options.add(bundle(jar.toUri().toString()));
        }
        return options.toArray(Option[]::new);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == BundleContext.class;
    }

    /** The call outside the container is skipped, so its argument is never used. */
    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return null;
    }
}
