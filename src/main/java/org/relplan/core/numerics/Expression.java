package org.relplan.core.numerics;

import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A compiled formula in some unknowns and some given numbers. It is differentiated in the unknowns. */
@FunctionalInterface
public interface Expression {
    Jet at(double[] unknowns, double[] givens);

    static Expression constant(double value) {
        Jet jet = Jet.constant(value);
        return (unknowns, givens) -> jet;
    }

    static Expression unknown(int index) {
        return (unknowns, givens) -> Jet.variable(unknowns, index);
    }

    static Expression given(int index) {
        return (unknowns, givens) -> Jet.constant(givens[index]);
    }

    default Expression map(UnaryOperator<Jet> operation) {
        return (unknowns, givens) -> operation.apply(at(unknowns, givens));
    }

    default Expression combine(BinaryOperator<Jet> operation, Expression right) {
        return (unknowns, givens) -> operation.apply(at(unknowns, givens), right.at(unknowns, givens));
    }

    /** This formula as a function of the unknowns alone. */
    default Smooth with(double[] givens) {
        return unknowns -> at(unknowns, givens);
    }
}
