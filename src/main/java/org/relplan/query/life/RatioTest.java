package org.relplan.query.life;

import java.util.List;
import org.relplan.core.life.Diagnosis;
import org.relplan.diagnostic.Words;
import org.relplan.value.Block;
import org.relplan.value.Member;
import org.relplan.value.Numerals;
import org.relplan.value.Quantity;
import org.relplan.value.RecordValue;
import org.relplan.value.Schema;
import org.relplan.value.Type;

/** A likelihood-ratio test, with a sentence on what it shows. */
record RatioTest(String name, Diagnosis.Ratio ratio, String meaning) implements RecordValue {
    static final Schema<RatioTest> SCHEMA = Schema.<RatioTest>of("test", "a likelihood-ratio test")
            .field(
                    "statistic",
                    Type.NUMBER,
                    "twice the gain in log-likelihood",
                    t -> Quantity.plain(t.ratio.statistic()))
            .field("df", Type.NUMBER, "its degrees of freedom", t -> Quantity.plain(t.ratio.degrees()))
            .field(
                    "p-value",
                    Type.NUMBER,
                    "the chance of so large a gain if the model is true",
                    RatioTest::probability);

    private Quantity probability() {
        return Quantity.plain(ratio.probability());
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
        List<Block.Fact> facts = members().stream()
                .map(member -> new Block.Fact(member.name(), member.value().get()))
                .toList();
        return List.of(Block.title(Words.capital(name) + " test"), new Block.Facts(facts), Block.paragraph(meaning));
    }

    @Override
    public String show(int digits) {
        return "p = " + probability().show(digits) + " (" + Numerals.of(ratio.statistic(), digits) + " on "
                + ratio.degrees() + " df)";
    }
}
