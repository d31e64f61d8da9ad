package io.yeshql.gradle.internal;

import io.yeshql.gradle.internal.fork.Reply;
import io.yeshql.gradle.internal.fork.Request;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradle.api.GradleException;
import org.gradle.api.file.FileCollection;
import org.gradle.api.logging.Logger;
import org.gradle.process.ExecOperations;

/** Starts the fork. The request goes to its standard input, which keeps a password out of files and of command lines. */
record Launch(ExecOperations processes, FileCollection classpath, File temporary, Logger log) {

    /** By name, since the class cannot be linked here. */
    private static final String MAIN = Request.class.getPackageName() + ".Fork";

    Reply ask(Request request) throws IOException {
        ByteArrayOutputStream input = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(input)) {
            out.writeObject(request);
        }
        Path reply = temporary.toPath().resolve("reply");
        Files.deleteIfExists(reply);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = processes
                .javaexec(java -> {
                    java.classpath(classpath).getMainClass().set(MAIN);
                    // It lives for seconds, which an optimising compiler does not repay.
                    java.jvmArgs("-XX:TieredStopAtLevel=1", "--enable-native-access=ALL-UNNAMED");
                    java.args(reply.toString(), String.valueOf(log.isDebugEnabled()));
                    java.setStandardInput(new ByteArrayInputStream(input.toByteArray()));
                    java.setStandardOutput(output).setErrorOutput(output).setIgnoreExitValue(true);
                })
                .getExitValue();
        String printed = output.toString(Charset.defaultCharset()).strip();
        if (status != 0) {
            throw new GradleException("YeshQL's JVM ended with status " + status + ".\n" + printed);
        }
        printed.lines().forEach(log::info);
        try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(reply))) {
            return (Reply) in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }
}
