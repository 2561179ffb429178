package org.relplan.interpreter.operation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.relplan.diagnostic.Diagnostic;
import org.relplan.diagnostic.LanguageCode;
import org.relplan.diagnostic.Problem;
import org.relplan.diagnostic.Span;
import org.relplan.diagnostic.Words;
import org.relplan.query.Domains;
import org.relplan.value.ItemList;
import org.relplan.value.ListValue;
import org.relplan.value.Member;
import org.relplan.value.Mismatch;
import org.relplan.value.Missing;
import org.relplan.value.Numerals;
import org.relplan.value.Quantity;
import org.relplan.value.RecordValue;
import org.relplan.value.Table;
import org.relplan.value.Truth;
import org.relplan.value.Type;
import org.relplan.value.Value;

/** The operations that build lists and take lists, tables and records apart. */
public final class Access {
    private Access() {}

    /** {@code [a, b, c]}. */
    public record MakeList() implements Operation {
        @Override
        public Type type(List<? extends Operand> operands) {
            return new Type.ListOf(itemType(operands.stream().map(Operand::type).toList()));
        }

        @Override
        public Value apply(List<Value> operands, Consumer<Diagnostic> warnings) {
            itemType(operands.stream().map(Value::type).toList());
            return ListValue.of(operands);
        }

        private static Type itemType(List<Type> types) {
            Type first = Type.ANY;
            for (int i = 0; i < types.size(); i++) {
                Type type = types.get(i);
                if (type instanceof Type.ListOf) {
                    throw new Problem(
                            LanguageCode.WRONG_TYPE,
                            "A list cannot hold another list.",
                            "Leave out the brackets: a range such as 1..5 is a list already.");
                }
                if (first instanceof Type.Measured a && type instanceof Type.Measured b) {
                    Mismatch.requireSameDimension("Item " + (i + 1), b.unit(), "an earlier item", a.unit());
                } else if (first != Type.ANY
                        && type != Type.ANY
                        && !(first.isNumeric() && type.isNumeric())
                        && !first.noun().equals(type.noun())) {
                    throw new Problem(
                            LanguageCode.WRONG_TYPE,
                            "Item " + (i + 1) + " is " + type.noun() + ", but an earlier item is " + first.noun() + ".",
                            "Keep a list to one kind of value.");
                } else if (first == Type.ANY || first == Type.QUANTITY) {
                    first = type;
                }
            }
            // Records of one kind may still differ in their fields and units.
            return first instanceof Type.RecordOf kind
                    ? new Type.RecordOf(kind.kind(), kind.noun(), List.of(), true, null)
                    : first;
        }
    }

    /** {@code [x, y]} where a query takes a point, whose coordinates each keep their own unit. */
    public record MakePoint() implements Operation {
        @Override
        public Type type(List<? extends Operand> operands) {
            operands.forEach(operand -> Domains.QUANTITY.check("A point", operand.type()));
            return new Type.ListOf(Type.QUANTITY);
        }

        @Override
        public Value apply(List<Value> operands, Consumer<Diagnostic> warnings) {
            return new ItemList(List.copyOf(operands));
        }
    }

    /** {@code owner.name}: a record's field, a table's column, or that field of each record in a list. */
    public record ReadField(String name, Span nameSpan) implements Operation {
        @Override
        public Type type(List<? extends Operand> operands) {
            Type owner = operands.get(0).type();
            if (owner.item() == Type.ANY) {
                return owner;
            }
            if (!(owner.item() instanceof Type.Fielded fielded)
                    || (owner instanceof Type.ListOf && fielded instanceof Type.TableOf)) {
                throw noFields(owner);
            }
            Type field = fielded.field(name)
                    .or(() -> fielded.open() ? Optional.of(Type.ANY) : Optional.empty())
                    .orElseThrow(() -> unknown(fielded, fielded.names()));
            return owner instanceof Type.RecordOf ? field : new Type.ListOf(field);
        }

        @Override
        public Value apply(List<Value> operands, Consumer<Diagnostic> warnings) {
            Value owner = operands.get(0);
            Value found;
            if (owner instanceof Table table) {
                found = table.column(name).orElseThrow(() -> unknown(table.type(), table.names()));
            } else if (owner instanceof ItemList list) {
                found = ListValue.of(list.items().stream().map(this::field).toList());
            } else {
                found = field(owner);
            }
            Value first = found instanceof ItemList list
                            && list.size() > 0
                            && list.type().item() == Type.ANY
                    ? list.get(0)
                    : found;
            if (first instanceof Missing missing) {
                throw missing.problem();
            }
            return found;
        }

        private Value field(Value owner) {
            if (owner instanceof RecordValue fields) {
                return fields.field(name)
                        .orElseThrow(() -> unknown(
                                fields.type(),
                                fields.members().stream().map(Member::name).toList()));
            } else if (owner instanceof Missing) {
                return owner;
            }
            throw noFields(owner.type());
        }

        private Problem noFields(Type owner) {
            return new Problem(
                            LanguageCode.UNKNOWN_FIELD,
                            "This is " + owner.noun() + ", which has no fields.",
                            "Leave out ." + name + ".")
                    .at(nameSpan);
        }

        private Problem unknown(Type.Fielded owner, List<String> names) {
            String part = owner instanceof Type.TableOf ? "column" : "field";

            return new Problem(
                            LanguageCode.UNKNOWN_FIELD,
                            "There is no " + part + " " + Words.shorten(name) + " in " + owner.noun() + ".",
                            Words.suggest(name, names, "Use"))
                    .at(nameSpan);
        }
    }

    /** {@code owner[index]}, counted from 1: items of a list, rows of a table, or one result of a sweep. */
    public record ReadItem() implements Operation {
        @Override
        public Type type(List<? extends Operand> operands) {
            Type owner = operands.get(0).type();
            Type index = operands.get(1).type();
            if (owner != Type.ANY && !(owner instanceof Type.ListOf) && !(owner instanceof Type.TableOf)) {
                throw Mismatch.wrongType("An index", "a list or a table before it", owner);
            }
            positions().type(operands.subList(1, 2));
            if (!index.isNumeric()) {
                return index == Type.ANY ? index : owner;
            }
            return owner instanceof Type.TableOf table && !table.dataSet() ? table.row() : owner.item();
        }

        private static Numeric positions() {
            return Numeric.unary("An index", x -> Arithmetic.plain("An index", x));
        }

        @Override
        public Value apply(List<Value> operands, Consumer<Diagnostic> warnings) {
            Value owner = operands.get(0);
            Numbers wanted = Numbers.of("An index", positions().apply(operands.subList(1, 2), warnings));
            int size = Length.of("An index", owner);
            int[] indices = Arrays.stream(wanted.list().complete())
                    .mapToInt(position -> index(position, size))
                    .toArray();
            if (owner instanceof Table table) {
                return wanted.single() && table.origin() instanceof Table.Sweep sweep
                        ? sweep.results().get(indices[0])
                        : table.select(indices);
            }
            Value found = wanted.single() ? ((ListValue) owner).get(indices[0]) : ((ListValue) owner).select(indices);
            if (found instanceof Missing missing) {
                throw missing.problem();
            }
            return found;
        }

        private static int index(double position, int size) {
            if (position < 1 || position > size || position != Math.rint(position)) {
                throw new Problem(
                        LanguageCode.OUT_OF_RANGE,
                        "There is no item " + Numerals.exact(position) + " among " + Words.count(size, "item") + ".",
                        size == 0 ? "Check why it is empty." : "Give a whole number from 1 to " + size + ".");
            }
            return (int) position - 1;
        }
    }

    /** The number of items in a list, or of rows in a table. */
    record Length() implements Operation {
        static int of(String user, Value value) {
            if (value instanceof ListValue list) {
                return list.size();
            } else if (value instanceof Table table) {
                return table.size();
            }
            throw Mismatch.wrongType(user, "a list or a table", value.type());
        }

        @Override
        public Type type(List<? extends Operand> operands) {
            Type type = operands.get(0).type();
            if (type != Type.ANY && !(type instanceof Type.ListOf) && !(type instanceof Type.TableOf)) {
                throw Mismatch.wrongType("length", "a list or a table", type);
            }
            return Type.NUMBER;
        }

        @Override
        public Value apply(List<Value> operands, Consumer<Diagnostic> warnings) {
            return Quantity.plain(of("length", operands.get(0)));
        }
    }

    /** {@code table where condition}, once the condition has been worked out over the table's columns. */
    public record Filter(Span span) implements Operation {
        /** Refuses a type that is not a table. */
        public static void requireTable(Type type) {
            if (type != Type.ANY && !(type instanceof Type.TableOf)) {
                throw new Problem(
                        LanguageCode.WRONG_TYPE,
                        "where needs a table before it, but this is " + type.noun() + ".",
                        "Filter the table, then read its column, as in (t where voltage > 30 kV).time.");
            }
        }

        @Override
        public Type type(List<? extends Operand> operands) {
            Logic.requireTruth("where", operands.get(1).type());
            return operands.get(0).type();
        }

        @Override
        public Value apply(List<Value> operands, Consumer<Diagnostic> warnings) {
            Table table = (Table) operands.get(0);
            Value condition = operands.get(1);
            Logic.requireTruth("where", condition.type());
            if (condition instanceof ListValue list) {
                Numbers.requireSameLength(table.size(), list.size());
            }
            int[] undecided = IntStream.range(0, table.size())
                    .filter(row -> Logic.item(condition, row) instanceof Missing)
                    .toArray();
            if (undecided.length > 0) {
                warnings.accept(Diagnostic.warning(
                        LanguageCode.MISSING_VALUE,
                        "where left out " + Words.count(undecided.length, "row")
                                + " with an empty cell in the condition, starting at " + table.place(undecided[0])
                                + ".",
                        "Fill in the cells if those rows belong.",
                        span));
            }
            return table.select(IntStream.range(0, table.size())
                    .filter(row -> Logic.item(condition, row) == Truth.TRUE)
                    .toArray());
        }
    }
}
