package org.pithsolver.kernel;

/** Thrown by a {@linkplain Engine#setPulse pulse} to end a long piece of work. Providers must let it pass. */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Says why the work ends. */
    public Stop(String why) {
        super(why, null, false, false);
    }
}
