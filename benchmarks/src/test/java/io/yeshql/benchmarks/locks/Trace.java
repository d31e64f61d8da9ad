package io.yeshql.benchmarks.locks;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.Method;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.LaunchingConnector;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.MethodEntryEvent;
import com.sun.jdi.event.MethodExitEvent;
import com.sun.jdi.event.VMDeathEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.EventRequestManager;
import com.sun.jdi.request.MethodEntryRequest;
import com.sun.jdi.request.MethodExitRequest;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Every method that one method of another JVM reaches, as the debugger interface reports them. */
final class Trace {

    private final Set<String> classes = new TreeSet<>();
    private final Set<String> locks = new TreeSet<>();
    private final Deque<Method> stack = new ArrayDeque<>();
    private final LockingMethods locking = new LockingMethods();

    /** Loading it tells the tracer to begin. Until then the JVM runs at full speed. */
    private static final class Signal {}

    /** For the traced JVM to call, just before the method. */
    static void await() {
        new Signal();
    }

    static Trace of(Class<?> main, String method) throws Exception {
        LaunchingConnector connector = Bootstrap.virtualMachineManager().defaultConnector();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("main").setValue(main.getName());
        arguments
                .get("options")
                .setValue("-XX:TieredStopAtLevel=1 -cp \"" + System.getProperty("java.class.path") + "\"");
        VirtualMachine jvm = connector.launch(arguments);
        try {
            ClassPrepareRequest signal = jvm.eventRequestManager().createClassPrepareRequest();
            signal.addClassFilter(Signal.class.getName());
            signal.enable();
            Trace trace = new Trace();
            trace.follow(jvm, method);
            return trace;
        } finally {
            jvm.process().destroy();
        }
    }

    Set<String> classes() {
        return classes;
    }

    /** Each method outside the JDK that locks, or has the JDK do it. */
    Set<String> locks() {
        return locks;
    }

    private void follow(VirtualMachine jvm, String traced) throws Exception {
        while (true) {
            EventSet events = jvm.eventQueue().remove();
            for (Event event : events) {
                if (event instanceof ClassPrepareEvent signal) {
                    watch(jvm.eventRequestManager(), signal.thread());
                } else if (event instanceof MethodEntryEvent entry
                        && (!stack.isEmpty() || entry.method().name().equals(traced))) {
                    enter(entry.method());
                } else if (event instanceof MethodExitEvent exit && stack.contains(exit.method())) {
                    // A method that throws reports no exit.
                    Method left;
                    do {
                        left = stack.pop();
                    } while (!left.equals(exit.method()));
                    if (stack.isEmpty()) {
                        return;
                    }
                } else if (event instanceof VMDeathEvent) {
                    throw new IllegalStateException("the traced JVM ended early: "
                            + new String(jvm.process().getErrorStream().readAllBytes(), Charset.defaultCharset()));
                }
            }
            events.resume();
        }
    }

    private static void watch(EventRequestManager requests, ThreadReference thread) {
        MethodEntryRequest entries = requests.createMethodEntryRequest();
        entries.addThreadFilter(thread);
        MethodExitRequest exits = requests.createMethodExitRequest();
        exits.addThreadFilter(thread);
        for (EventRequest request : new EventRequest[] {entries, exits}) {
            request.setSuspendPolicy(EventRequest.SUSPEND_NONE);
            request.enable();
        }
    }

    private void enter(Method method) {
        stack.push(method);
        classes.add(method.declaringType().name());
        if (locking.contains(method)) {
            Method culprit =
                    stack.stream().filter(each -> !isJdk(each)).findFirst().orElseThrow();
            locks.add(name(culprit) + (culprit.equals(method) ? "" : " via " + name(method)));
        }
    }

    private static boolean isJdk(Method method) {
        String type = method.declaringType().name();
        return type.startsWith("java.") || type.startsWith("jdk.") || type.startsWith("sun.");
    }

    private static String name(Method method) {
        return method.declaringType().name() + "." + method.name();
    }
}
