package org.relplan.query.life;

import java.util.ArrayList;
import java.util.List;
import org.relplan.core.life.CentredTerm;
import org.relplan.core.life.LifeDistribution;
import org.relplan.core.life.Relation;
import org.relplan.value.Phrase;
import org.relplan.value.Text;
import org.relplan.value.Value;

/** Writes a built-in model as a formula, with the centres that its data gave it. */
final class RelationFormula {
    private final LifeDistribution distribution;
    private final List<RelationTerm> terms;
    private final List<CentredTerm> centred;
    private final List<Coefficient> coefficients;
    private final StringBuilder template = new StringBuilder();
    private final List<Value> values = new ArrayList<>();

    RelationFormula(
            LifeDistribution distribution,
            List<RelationTerm> terms,
            List<CentredTerm> centred,
            List<Coefficient> coefficients) {
        this.distribution = distribution;
        this.terms = terms;
        this.centred = centred;
        this.coefficients = coefficients;
    }

    /** The formula for the scale, and that for any threshold. A model with no relation needs none. */
    List<Phrase> lines() {
        if (terms.isEmpty()) {
            return List.of();
        }
        boolean shifted = distribution == LifeDistribution.SHIFTED_EXPONENTIAL;
        Coefficient intercept = coefficients.stream()
                .filter(Coefficient::isIntercept)
                .findFirst()
                .orElseThrow();
        boolean perStress = intercept.role() == Coefficient.Role.RATE_PER_STRESS;
        add((shifted ? "1 / rate" : Distribution.first(distribution)) + " = ");
        add(perStress ? "1 / {}" : intercept.factor() < 0 ? "exp(-{})" : "{}", new Text(intercept.name()));
        for (int index = 0; index < terms.size(); index++) {
            if (distribution.isLogarithmic()) {
                addFactor(index, perStress);
            } else {
                addSummand(index);
            }
        }
        List<Phrase> lines = new ArrayList<>(List.of(finish()));
        for (Coefficient one : coefficients) {
            if (one.role() == Coefficient.Role.THRESHOLD) {
                add(one.index() == 0 ? "threshold = {}" : " - {}", new Text(one.name()));
                if (one.index() > 0) {
                    add(" * {}", new Text(one.column()));
                }
            }
        }
        if (shifted) {
            lines.add(finish());
        }
        return lines;
    }

    private void addFactor(int index, boolean perStress) {
        Stress stress = terms.get(index).stress();
        Text column = new Text(stress.name());
        CentredTerm term = centred.get(index);
        switch (term.relation()) {
            case LINEAR -> {}
            case POWER_RULE -> add(" * ({} / {})^-{}", column, stress.absolute(Math.exp(-term.centre())), slope(index));
            case ARRHENIUS, EYRING, LOG_LINEAR -> {
                add(" * exp(");
                addSlopeTimesDistance(index);
                add(")");
            }
        }
        if (term.relation() == Relation.LINEAR && perStress) {
            add(" / {}", column);
        } else if (term.relation().hasOffset()) {
            add(" * {} / {}", stress.absolute(Math.exp(-term.offsetCentre())), column);
        }
    }

    private void addSummand(int index) {
        Stress stress = terms.get(index).stress();
        Text column = new Text(stress.name());
        CentredTerm term = centred.get(index);
        if (term.relation() == Relation.POWER_RULE) {
            add(" - {} * ln({} / {})", slope(index), column, stress.absolute(Math.exp(-term.centre())));
        } else if (term.relation().hasSlope()) {
            add(" + ");
            addSlopeTimesDistance(index);
        }
        if (term.relation().hasOffset()) {
            add(" - ln({} / {})", column, stress.absolute(Math.exp(-term.offsetCentre())));
        }
    }

    private void addSlopeTimesDistance(int index) {
        Stress stress = terms.get(index).stress();
        CentredTerm term = centred.get(index);
        if (term.relation() == Relation.LOG_LINEAR) {
            add("{} * ({} - {})", slope(index), new Text(stress.name()), stress.reading(term.centre()));
        } else {
            add("{} * (1 / {} - 1 / {})", slope(index), new Text(stress.name()), stress.absolute(1 / term.centre()));
        }
    }

    private Text slope(int index) {
        return new Text(coefficients.stream()
                .filter(one -> one.role() == Coefficient.Role.SLOPE && one.index() == index)
                .findFirst()
                .orElseThrow()
                .name());
    }

    private void add(String part, Value... more) {
        template.append(part);
        values.addAll(List.of(more));
    }

    private Phrase finish() {
        Phrase line = new Phrase(template.toString(), List.copyOf(values));
        template.setLength(0);
        values.clear();
        return line;
    }
}
