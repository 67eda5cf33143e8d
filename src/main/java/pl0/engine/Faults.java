package pl0.engine;

import pl0.runtime.Fault;
import pl0.source.Language;
import pl0.source.Phrase;

/** Makes the run-time errors that only an interpreter has. Those of compiled classes are in {@link Fault}. */
public final class Faults {
    private Faults() {}

    public static Fault of(Phrase text) {
        return new Fault(text.in(Language.EN), text.in(Language.ZH));
    }
}
