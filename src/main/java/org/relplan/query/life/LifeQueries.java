package org.relplan.query.life;

import java.util.ArrayList;
import java.util.List;
import org.relplan.query.Query;

/** The queries on life and overstress models. */
public final class LifeQueries {
    /** The made-up data with which the queries' examples start. */
    static final String EXAMPLE_DATA = """
            data cables {
              voltage in kV, time in h, status
              30,            410,       failed
              30,            760,       failed
              30,            1130,      failed
              30,            1130,      suspended
              35,            205,       failed
              35,            330,       failed
              35,            590,       failed
              40,            62,        failed
              40,            155,       failed
              40,            240,       failed
            }
            """;

    public static final List<Query> ALL = all();

    private LifeQueries() {}

    private static List<Query> all() {
        List<Query> all = new ArrayList<>(List.of(new FitRelationsQuery(), new FitModelQuery()));
        for (PredictQuery.What what : PredictQuery.What.values()) {
            all.add(new PredictQuery(what));
        }
        all.addAll(List.of(
                new ProfileQuery(),
                RegionQuery.ofModel(),
                RegionQuery.ofEstimates(),
                new DiagnoseQuery(),
                new CompareFitsQuery(),
                new CompareOnQuery(),
                new SampleQuery(),
                new SimulateEstimateQuery(),
                new RunOrderQuery()));
        return List.copyOf(all);
    }
}
