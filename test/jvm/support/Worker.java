import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.logging.LogManager;
import javax.tools.ToolProvider;

/**
 * A long-lived JVM that compiles and runs on request, so that no test pays for a start and a cold JIT.
 * A request is one line of tab-separated words. The answer is one line: "ok" or "failed", then what was written to
 * standard output and to standard error, and the stack trace of what was thrown, each in Base64.
 */
public class Worker {
    private static final int PROGRAM_TIMEOUT_SECONDS = 180;
    private static final Map<String, ClassLoader> sharedLoaders = new HashMap<>();

    public static void main(String[] args) throws Exception {
        PrintStream answers = System.out;
        // Replaced once only: a logger keeps the stream that it first sees.
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));

        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String request; (request = requests.readLine()) != null; ) {
            out.reset();
            err.reset();
            ByteArrayOutputStream trace = new ByteArrayOutputStream();
            boolean ok = false;
            try {
                ok = serve(request.split("\t"));
            } catch (Throwable thrown) {
                unwrap(thrown).printStackTrace(new PrintStream(trace, true, UTF_8));
            }
            answers.println(String.join("\t", ok ? "ok" : "failed", encode(out), encode(err), encode(trace)));
            answers.flush();
        }
        Runtime.getRuntime().halt(0);
    }

    private static boolean serve(String[] words) throws Exception {
        return switch (words[0]) {
            case "kotlinc" -> kotlinc(words[1], Arrays.copyOfRange(words, 2, words.length));
            case "javac" -> javac(Arrays.copyOfRange(words, 1, words.length));
            case "run" -> run(words[1], words[2], words[3]);
            default -> throw new IllegalArgumentException("Unknown request " + words[0]);
        };
    }

    private static boolean kotlinc(String compilerJar, String[] args) throws Exception {
        ClassLoader loader = sharedLoader(compilerJar);
        Thread.currentThread().setContextClassLoader(loader);
        Class<?> compiler = loader.loadClass("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler");
        Method exec = compiler.getMethod("exec", PrintStream.class, String[].class);
        return exec.invoke(compiler.getConstructor().newInstance(), System.err, args).toString().equals("OK");
    }

    private static boolean javac(String[] args) {
        return ToolProvider.getSystemJavaCompiler().run(null, System.out, System.err, args) == 0;
    }

    /** The program gets a class loader of its own. Programs with the same libraries share those. */
    private static boolean run(String libraries, String program, String mainClass) throws Exception {
        // Spring Boot changes the JDK's logging for the whole JVM.
        LogManager.getLogManager().readConfiguration();
        try (URLClassLoader loader = new URLClassLoader(urlsOf(program), sharedLoader(libraries))) {
            Method main = loader.loadClass(mainClass).getMethod("main", String[].class);
            main.setAccessible(true);
            FutureTask<Object> task = new FutureTask<>(() -> main.invoke(null, (Object) new String[0]));
            Thread thread = new Thread(task, "main");
            thread.setContextClassLoader(loader);
            thread.start();
            task.get(PROGRAM_TIMEOUT_SECONDS, TimeUnit.SECONDS);
            return true;
        }
    }

    private static ClassLoader sharedLoader(String classPath) throws Exception {
        if (!sharedLoaders.containsKey(classPath)) {
            sharedLoaders.put(classPath, new URLClassLoader(urlsOf(classPath), ClassLoader.getPlatformClassLoader()));
        }
        return sharedLoaders.get(classPath);
    }

    private static URL[] urlsOf(String classPath) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator)) urls.add(new File(entry).toURI().toURL());
        return urls.toArray(URL[]::new);
    }

    /** Takes off the wrappers that this class put on, and none of the program's own. */
    private static Throwable unwrap(Throwable thrown) {
        Throwable inner = thrown instanceof ExecutionException ? thrown.getCause() : thrown;
        return inner instanceof InvocationTargetException ? inner.getCause() : inner;
    }

    private static String encode(ByteArrayOutputStream bytes) {
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
