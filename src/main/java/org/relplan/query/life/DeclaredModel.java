package org.relplan.query.life;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.relplan.core.life.LifeDistribution;
import org.relplan.value.Block;
import org.relplan.value.Formula;
import org.relplan.value.Member;
import org.relplan.value.RecordValue;
import org.relplan.value.Schema;
import org.relplan.value.Text;
import org.relplan.value.Type;

/** A model that a script declared: a formula for each parameter of its distribution. */
record DeclaredModel(ModelText text, LifeDistribution distribution) implements RecordValue {
    static final Schema<DeclaredModel> SCHEMA = Schema.<DeclaredModel>of("model", "a declared model")
            .field("distribution", Type.TEXT, "its life distribution", model -> new Text(model.text.distribution()));

    /** Every name in a formula, in the order written. */
    static List<Formula.Variable> variables(Formula formula) {
        List<Formula.Variable> found = new ArrayList<>();
        if (formula instanceof Formula.Variable variable) {
            found.add(variable);
        } else if (formula instanceof Formula.Unary unary) {
            found.addAll(variables(unary.operand()));
        } else if (formula instanceof Formula.Binary binary) {
            found.addAll(variables(binary.left()));
            found.addAll(variables(binary.right()));
        }
        return found;
    }

    /** The unknowns that a formula uses, in the order declared. */
    List<String> unknownsOf(ModelText.Definition definition) {
        List<String> used = variables(definition.formula()).stream()
                .map(Formula.Variable::name)
                .toList();
        return unknowns().stream().filter(used::contains).toList();
    }

    List<String> unknowns() {
        return text.unknowns().stream().map(ModelText.Unknown::name).toList();
    }

    double start(String unknown) {
        return text.unknowns().get(unknowns().indexOf(unknown)).start();
    }

    Optional<ModelText.Definition> definition(String parameter) {
        return text.definitions().stream()
                .filter(definition -> definition.parameter().equals(parameter))
                .findFirst();
    }

    @Override
    public Type.RecordOf type() {
        return SCHEMA.type();
    }

    @Override
    public List<Member> members() {
        return SCHEMA.bind(this);
    }

    @Override
    public List<Block> view() {
        return List.of(new Block.Script(text.span().text()));
    }
}
