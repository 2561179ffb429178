package org.relplan.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Declares once the fields of one kind of record: each one's name, type, help and value. */
public final class Schema<T> {
    private final Type.RecordOf type;
    private final List<Function<T, Value>> getters;

    private Schema(Type.RecordOf type, List<Function<T, Value>> getters) {
        this.type = type;
        this.getters = getters;
    }

    /** Starts a schema, such as {@code of("plan", "a plan")}. */
    public static <T> Schema<T> of(String kind, String noun) {
        return new Schema<>(new Type.RecordOf(kind, noun, List.of(), false, null), List.of());
    }

    /** This schema with one more field. */
    public Schema<T> field(String name, Type fieldType, String help, Function<T, Value> getter) {
        List<Function<T, Value>> more = new ArrayList<>(getters);
        more.add(getter);
        return new Schema<>(type.plus(List.of(new Type.Field(name, fieldType, help))), more);
    }

    /** The type as declared, with its unit not yet known. */
    public Type.RecordOf type() {
        return type;
    }

    /** The fields of one record. */
    public List<Member> bind(T source) {
        List<Member> members = new ArrayList<>(getters.size());
        for (int i = 0; i < getters.size(); i++) {
            Function<T, Value> getter = getters.get(i);
            members.add(new Member(type.fields().get(i).name(), () -> getter.apply(source)));
        }
        return members;
    }
}
