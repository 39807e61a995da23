using Vpp.Engine.Forces;
using Vpp.Solvers;

namespace Vpp.Engine.Sailing;

/// <summary>Where a climb starts. It depends on the boat and the wind alone.</summary>
internal static class FirstGuess
{
    extension(TrimSearch search)
    {
        /// <summary>A little above the usual speed, so that Newton's method comes down to the stable balance.</summary>
        public double GuessSpeed(double windAngle)
        {
            double offWind = windAngle / Math.PI;
            double hull = search.Model.Hydro.Hull.FroudeSpeed * (0.38 + (0.25 * Math.Min(offWind, 0.6)));

            // Slender hulls have no hull speed, and go on with the wind.
            hull = search.Model.Limits is null
                ? hull
                : Math.Max(hull, 0.13 * (search.Model.Hydro.Hull.Slenderness - 3) * Math.Min(search.WindSpeed, 12));
            double wind = search.WindSpeed * Math.Min(1.3, 0.55 + (2.2 * (1 - offWind)));
            return hull * wind / Math.Sqrt((hull * hull) + (wind * wind));
        }

        /// <summary>
        /// Full sail, or as much less as brings the heeling moment down to what the boat can carry.
        /// <paramref name="shareByFlat"/> says how much of that is done by flattening rather than by reefing.
        /// </summary>
        public Balance Guess(double windAngle, double speed, double? shareByFlat = null)
        {
            double full = windAngle < 60 * Units.Degree ? 0.96 : 1;
            double heel = Math.Min(0.95 * search.Model.HeelLimit, 22 * Units.Degree);
            var guess = new Balance
            {
                Unknowns = new Unknowns(Math.Log(speed), heel, Leeway: 0.07),
                Controls = Variables.Trim(flat: full, crew: 1, windAngle),
            };
            (double heelingMoment, double pitching) = search.Model.AirMoments(
                search.WindSpeed, windAngle, speed, heel, full);
            double righting = search.Model.RightingMomentAt(heel),
                heeling = heelingMoment / righting;
            double overpowered = Math.Max(heeling, pitching / search.Model.PitchLimit);
            double share = Math.Max(0, heeling / Math.Max(1, overpowered));
            if (search.Model.IsUnballasted)
            {
                // Her crew's moment comes in the first degree, so hers is far from linear in the heel.
                (ForceModel own, double moment) = (search.Model, share * righting);
                guess.Unknowns = guess.Unknowns with
                {
                    Heel = Bisect.Crossing(at => moment - own.RightingMomentAt(at), 0, heel, heel / 200),
                };
            }
            else if (overpowered <= 1)
            {
                guess.Unknowns = guess.Unknowns with { Heel = heel * share };
            }

            if (overpowered <= 1)
            {
                return guess;
            }

            // The moment goes with about flat^1.3 and reef³. Flattening pays close to the wind, and reefing off it.
            double byFlat = shareByFlat ?? Math.Clamp(1.5 - (windAngle / (70 * Units.Degree)), 0.15, 0.9);
            double flat = Math.Max(
                Math.Min(1, search.Model.Sails.LeastFlatAt(windAngle) + 0.05),
                full * Math.Pow(overpowered, -byFlat / 1.3));
            guess.Controls[Variables.Flat] = flat;
            guess.Controls[Variables.Reef] = Math.Clamp(
                Math.Cbrt(Math.Pow(full / flat, 1.3) / overpowered), search.Model.Sails.LeastReef, 1);
            return guess;
        }

        /// <summary>Under so little sail that she stands up.</summary>
        public Balance ReefedGuess(double windAngle, double speed)
        {
            Balance guess = search.Guess(windAngle, speed);
            guess.Controls[Variables.Flat] = Math.Min(1, search.Model.Sails.LeastFlatAt(windAngle) + 0.1);
            guess.Controls[Variables.Reef] = Math.Max(
                search.Model.Sails.LeastReef, 0.8 * guess.Controls[Variables.Reef]);
            guess.Unknowns = guess.Unknowns with { Heel = guess.Heel / 4 };
            return guess;
        }
    }
}
