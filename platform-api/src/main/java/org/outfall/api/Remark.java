package org.outfall.api;

/** Something that a reader who holds a report against the publication needs to be told. */
public record Remark(Kind kind, String id, String text) {
    /** What sort of remark it is. */
    public enum Kind {
        /** What the method does where the publication is silent or contradicts itself. */
        RULING,
        /** A printed figure that does not follow from the publication's own equations. */
        ERRATUM
    }

    /** Declares a ruling. */
    public static Remark ruling(String id, String text) {
        return new Remark(Kind.RULING, id, text);
    }

    /** Declares an erratum. */
    public static Remark erratum(String id, String text) {
        return new Remark(Kind.ERRATUM, id, text);
    }

    /** Cites this remark as the ground of an equation or a reason. A calculation that uses it mentions the remark. */
    public Citation citation() {
        return new Citation((kind == Kind.RULING ? "Ruling " : "Erratum ") + id);
    }
}
