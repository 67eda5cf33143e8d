package pl0.runtime;

/**
 * Reads the chain of PL/0 calls off a Java stack trace, so that a running program keeps no record of its own.
 *
 * <p>A method's name up to its first {@code $} is its routine's name, and its line numbers are the source's. The
 * exceptions, inlined code, very high lines and very long names, stand in the table of sites. A method's row there is
 * {@code method;site;site;}, and a site is {@code number routine line routine line ...}, innermost routine first. A
 * routine is given by its position in the next row of the form {@code =name name ...}. Each row has a line end before and
 * after it.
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
        int row = sites.indexOf("\n" + method + ";");
        int site = row < 0 ? -1 : sites.indexOf(";" + number + " ", row);
        if (site < 0 || site > sites.indexOf('\n', row + 1)) {
            int dollar = method.indexOf('$');
            chain.add(dollar < 0 ? method : method.substring(0, dollar), number);
            return;
        }
        String[] routines = words(sites.indexOf("\n=", site) + 2, '\n');
        String[] words = words(site + 1, ';');
        for (int i = 1; i < words.length; i += 2) {
            chain.add(routines[Integer.parseInt(words[i])], Integer.parseInt(words[i + 1]));
        }
    }

    private String[] words(int from, char end) {
        return sites.substring(from, sites.indexOf(end, from)).split(" ", -1);
    }
}
