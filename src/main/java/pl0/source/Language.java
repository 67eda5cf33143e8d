package pl0.source;

/** The human language of messages. */
public enum Language {
    EN,
    ZH
}
