package io.yeshql.consumers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A Boot application in a JVM of its own, which serves HTTP, if at all, on a free port of the loopback address. */
final class Application implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Process process;
    private final Path log;

    Application(Path jdk, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                jdk.resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-Dserver.address=127.0.0.1",
                "-Dserver.port=0"));
        for (Object argument : arguments) {
            command.addAll(argument instanceof String[] several ? List.of(several) : List.of(argument.toString()));
        }
        log = Files.createTempFile(Path.of("target"), "application", ".log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Waits until it has printed something that matches. */
    Matcher awaitOutput(String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || pattern.matcher(output()).find());
        assertThat(output()).containsPattern(pattern);
        Matcher found = pattern.matcher(output());
        found.find();
        return found;
    }

    /** Everything that it printed, once it has ended with this status. */
    String outputAtExit(int status) throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("ended")
                .isTrue();
        assertThat(process.exitValue()).as("%s", output()).isEqualTo(status);
        return output();
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    HttpResponse<String> send(String method, String path, String accept) throws IOException, InterruptedException {
        String port = awaitOutput("started on port (\\d+) ").group(1);
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .header("Accept", accept)
                .timeout(PATIENCE)
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    JsonNode json(String method, String path) throws IOException, InterruptedException {
        HttpResponse<String> response = send(method, path, "*/*");
        assertThat(response.statusCode()).as("%s", output()).isEqualTo(200);
        return JsonMapper.shared().readTree(response.body());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
