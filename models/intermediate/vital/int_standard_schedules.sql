-- Shapes by age, used to split a total where the inputs have no national schedule. Levels never matter.
with ages as (
    select {{ each(0, 100) }} as age
),

schedules as (
    select
        age,
        -- Siler's form: an infant term, a constant, and Gompertz's exponential.
        0.003 * exp(-2 * age) + 0.0001 + 0.000015 * exp(0.1 * age) as mortality,
        exp(-0.5 * pow((age - 30) / 5.5, 2)) as fertility,
        -- The basic model schedule of migration of Rogers and Castro (1981).
        0.02 * exp(-0.1 * age) + 0.06 * exp(-0.1 * (age - 20) - exp(-0.4 * (age - 20))) + 0.003 as mobility
    from ages
)

select
    *,
    exp(-sum(mortality) over (order by age)) as survivors
from schedules
