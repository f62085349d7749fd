package org.auscult.learn.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.auscult.learn.data.UnusableDataException;

/** The main loop of a worker process: orders come on standard input, and replies go to standard output. */
public final class WorkerLoop {

    /** Carries an order out. */
    public interface Handler {
        Reply handle(Order order, Consumer<Reply> progress) throws Exception;
    }

    private WorkerLoop() {}

    /** Works until the input ends, as it does when the portal dies, and then ends the process. */
    public static void serve(Handler handler) throws IOException {
        var out = new PrintStream(System.out, true, UTF_8);
        var in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        try {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                Message<Order> order = Message.parse(line, Order.class);
                Consumer<Reply> send = reply -> out.println(new Message<>(order.number(), reply).line());
                Thread.ofPlatform().daemon().start(() -> send.accept(attempt(handler, order.content(), send)));
            }
        } catch (RuntimeException e) {
            log(e);
        }
        // Not exit: native code that is still training can hang or crash in an orderly shutdown.
        Runtime.getRuntime().halt(0);
    }

    private static Reply attempt(Handler handler, Order order, Consumer<Reply> progress) {
        try {
            return handler.handle(order, progress);
        } catch (UnusableDataException e) {
            return new Reply.Refused(String.valueOf(e.getMessage()));
        } catch (Exception | Error e) {
            log(e);
            return new Reply.Failed(e.toString().lines().findFirst().orElse(""));
        }
    }

    private static void log(Throwable fault) {
        Logger.getLogger(WorkerLoop.class.getName()).log(Level.WARNING, "An order failed", fault);
    }
}
