package org.pithsolver.api.service;

/** A service threw where it should not, or gave a wrong reason. The message names its bundle and the cause. */
public final class ProviderException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Reports what a bundle was doing when it threw. */
    public ProviderException(String bundle, String doing, Throwable cause) {
        super(bundle + " failed while " + doing + ": " + cause, cause);
    }

    /** Reports what a bundle was doing when it was found to be wrong. */
    public ProviderException(String bundle, String doing, String problem) {
        super(bundle + " failed while " + doing + ": " + problem);
    }
}
