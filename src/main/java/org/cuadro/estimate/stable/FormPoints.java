package org.cuadro.estimate.stable;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cuadro.data.Limits;
import org.cuadro.demography.Ages;
import org.cuadro.demography.Multipliers.Panel;
import org.cuadro.demography.Series;
import org.cuadro.wording.Refusal;

/**
 * The points of one of Bocaz's forms, and the columns that lead to them. A row has every column of its form, or none.
 *
 * @param agePoint the exact age of the point
 * @param populationDecline −N′ there; Forms 1 to 4
 * @param populationAtAge N there
 * @param deathsAtAge D there; Forms 1 to 4
 * @param populationAbove the population from there up; Forms 5 and 6
 * @param deathsAbove the deaths from there up; Forms 5 and 6
 * @param x the point's abscissa
 * @param y its ordinate
 * @param leansOnOpenGroup whether the point takes the open group's count for that of a five-year group
 */
public record FormPoints(
        Series agePoint,
        Series populationDecline,
        Series populationAtAge,
        Series deathsAtAge,
        Series populationAbove,
        Series deathsAbove,
        Series x,
        Series y,
        List<Boolean> leansOnOpenGroup) {
    /** Where in its group a point of Form 5 or 6 lies. */
    public enum Place {
        START,
        MIDDLE
    }

    /** The form, and how its values at exact ages are taken. Forms 1 to 4 always use the middle. */
    public record Rule(BocazForm form, Approximation approximation, Place place) {
        public Rule {
            if (form.cumulates() && approximation == Approximation.LOGARITHMIC) {
                throw new Refusal("compatibility-forms.logarithmic");
            }
        }

        boolean isAtStart() {
            return form.cumulates() && place == Place.START;
        }
    }

    /**
     * Calculates the points.
     *
     * @param deaths those of one year
     * @param ownAtAge any values of the analyst's to use as the population at the point's age
     */
    static FormPoints of(Ages ages, Series population, Series deaths, Series ownAtAge, Rule rule) {
        StableInput.ABRIDGED.require(ages);
        Limits.NOT_NEGATIVE.require("population", ages.labels(), population);
        StableInput.requireCounts("deaths", ages, deaths);
        Limits.NOT_NEGATIVE.requireWhereGiven("own_population_at_age", ages.labels(), ownAtAge);
        AgeCurve living = AgeCurve.of(ages, population, rule.approximation());
        AgeCurve dying = AgeCurve.of(ages, deaths, rule.approximation());
        for (int row = 0; row < ages.size(); row++) {
            if (living.groups().get(row) == 0) {
                throw new Refusal("compatibility-forms.nobody-in-group", ages.get(row)).inRow(row);
            }
        }

        BocazForm form = rule.form();
        Heights heights = Heights.of(living, dying, ownAtAge, rule);
        Heights fromClosedGroups = Heights.of(living.withoutOpenGroup(), dying.withoutOpenGroup(), ownAtAge, rule);
        Series populationAbove = above(living, rule);
        IntPredicate hasPoint = row -> ages.lower(row) >= 5
                && ages.isClosed(row)
                && heights.areKnown(row, form)
                && heights.population().get(row) > 0
                && (!form.cumulates() || populationAbove.has(row))
                && (!form.dividesByDeaths() || heights.deaths().get(row) > 0);

        Series atAge = heights.population().where(hasPoint);
        Series decline = heights.decline().where(hasPoint);
        Series deathsAtAge = heights.deaths().where(hasPoint);
        Series above = populationAbove.where(hasPoint);
        Series deathsAbove = above(dying, rule).where(hasPoint);
        double k = form.usesCounts() ? 1 : deaths.sum() / population.sum();
        Series x = switch (form) {
            case ONE, TWO -> deathsAtAge.dividedBy(atAge).dividedBy(k);
            case THREE, FOUR -> atAge.dividedBy(deathsAtAge).times(k);
            case FIVE, SIX -> deathsAbove.dividedBy(above).dividedBy(k);
        };
        Series y = switch (form) {
            case ONE, TWO -> decline.dividedBy(atAge);
            case THREE, FOUR -> decline.dividedBy(deathsAtAge).times(k);
            case FIVE, SIX -> atAge.dividedBy(above);
        };
        Series agePoint =
                ages.map(group -> group.lower() + (rule.isAtStart() ? 0 : 2.5)).where(hasPoint);
        List<Boolean> leans = IntStream.range(0, ages.size())
                .mapToObj(row -> hasPoint.test(row) && !fromClosedGroups.areKnown(row, form))
                .toList();
        return new FormPoints(agePoint, decline, atAge, deathsAtAge, above, deathsAbove, x, y, leans);
    }

    private static Series above(AgeCurve curve, Rule rule) {
        return Series.of(curve.groups().size(), rule.isAtStart() ? curve::aboveStart : curve::aboveMiddle)
                .where(row -> rule.form().cumulates());
    }

    /** The values that come from the groups' own counts, as opposed to their sums. */
    private record Heights(Series population, Series decline, Series deaths) {
        static Heights of(AgeCurve living, AgeCurve dying, Series own, Rule rule) {
            int size = own.size();
            Series computed =
                    Series.of(size, row -> rule.isAtStart() ? living.atStart(row) : living.atMiddle(row, Panel.INNER));
            Series population = Series.of(size, row -> own.has(row) ? own.get(row) : computed.get(row));
            return rule.form().cumulates()
                    ? new Heights(population, Series.empty(size), Series.empty(size))
                    : new Heights(
                            population,
                            Series.of(size, living::decline),
                            Series.of(size, row -> dying.atMiddle(row, dying.panel(row))));
        }

        boolean areKnown(int row, BocazForm form) {
            return population.has(row) && (form.cumulates() || (decline.has(row) && deaths.has(row)));
        }
    }
}
