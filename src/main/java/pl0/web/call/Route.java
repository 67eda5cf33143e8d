package pl0.web.call;

/** One question that the page can ask. A route keeps no state, and reads and writes no file. */
public interface Route {
    /**
     * Runs on a thread with a deep stack, which is interrupted when its time is up.
     *
     * @return records, lists, maps and JSON elements, in which an enum constant stands for its name in lower case
     * @throws Refused if there is no answer. Mistakes in the user's text are an answer.
     */
    Object answer(Call call);
}
