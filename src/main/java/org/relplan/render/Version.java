package org.relplan.render;

/** The release that this is. The build writes its number into a resource. */
public final class Version {
    private Version() {}

    public static String number() {
        return Resources.text("version.txt").strip();
    }
}
