package pl0.runtime;

/**
 * Reads the chain of PL/0 calls off a Java stack trace, so that a running program keeps no record of its own.
 *
 * <p>A method's name up to its first {@code $} is its routine's name, and its line numbers are the source's. The
 * exceptions, inlined code and lines past 65,535, stand in the table of sites. It has a row {@code method:number
 * routine line routine line ...} for each, innermost routine first, with a line end before and after each row.
 */
public final class StackTrace {
    /** Marks the name of a method that holds a piece of a long routine. */
    public static final String PIECE = "$piece";

    /** Follows the program's class name in the names of further classes that hold routines. */
    public static final String MORE_CODE = "$Code";

    private final String program;
    private final String sites;

    StackTrace(String launcherClass, String sites) {
        this.program = launcherClass.substring(0, launcherClass.lastIndexOf('$'));
        this.sites = sites;
    }

    void addCalls(Throwable thrown, CallChain chain) {
        // Where the stack ran out is chance, so the call that was one too many takes the blame.
        boolean skip = thrown instanceof StackOverflowError;
        for (StackTraceElement frame : thrown.getStackTrace()) {
            String owner = frame.getClassName();
            if (owner.equals(program) || owner.startsWith(program + MORE_CODE)) {
                if (!skip && !chain.isFull()) {
                    add(frame.getMethodName(), frame.getLineNumber(), chain);
                }
                skip = frame.getMethodName().contains(PIECE); // Its caller is the same PL/0 activation.
            }
        }
    }

    private void add(String method, int number, CallChain chain) {
        String key = "\n" + method + ":" + number + " ";
        int row = sites.indexOf(key);
        if (row < 0) {
            int dollar = method.indexOf('$');
            chain.add(dollar < 0 ? method : method.substring(0, dollar), number);
            return;
        }
        String[] words = sites.substring(row + key.length(), sites.indexOf('\n', row + 1))
                .split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            chain.add(words[i], Integer.parseInt(words[i + 1]));
        }
    }
}
