package io.yeshql.benchmarks.startup;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Stands in for a network: passes connections on to the benchmark's database, and holds back what clients send. */
final class Relay implements AutoCloseable {

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    private final String url;
    private final URI server;
    private final long nanos;

    Relay(String url, int millis) throws IOException {
        this.url = url;
        this.server = URI.create(url.substring("jdbc:".length()));
        this.nanos = TimeUnit.MILLISECONDS.toNanos(millis);
        inBackground(this::accept);
    }

    String url() {
        return url.replace("//" + server.getRawAuthority(), "//127.0.0.1:" + listener.getLocalPort());
    }

    private void accept() throws IOException {
        while (!listener.isClosed()) {
            Socket client = listener.accept();
            Socket database = new Socket(server.getHost(), server.getPort());
            inBackground(() -> pass(client, database, nanos));
            inBackground(() -> pass(database, client, 0));
        }
    }

    private static void pass(Socket from, Socket to, long delay) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            InputStream in = from.getInputStream();
            byte[] buffer = new byte[65_536];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                long due = System.nanoTime() + delay;
                for (long left = delay; left > 0; left = due - System.nanoTime()) {
                    LockSupport.parkNanos(left);
                }
                to.getOutputStream().write(buffer, 0, count);
            }
        }
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // A socket that closes is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private interface Work {
        void run() throws IOException;
    }
}
