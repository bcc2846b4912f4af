"""What an office changes takes effect everywhere, because it stands in one place only."""

import pytest

from tests.helpers import size

# From ABZ's table: the 4 in figure 090.
CURVE = "cv_at_40,cv_at_50,cv_at_60,cv_at_70,cv_at_80,cv_at_90", "111,180,286,499,926,1321"
ONLY_A_CURVE = f"model,style,ways,size,{CURVE[0]}\nB4,butterfly,2,4,{CURVE[1]}\n"
RATED_TWICE = f"model,style,ways,size,cv,rotation,{CURVE[0]}\n" + "".join(
    f"B4,butterfly,2,4,{rating},{CURVE[1]}\n" for rating in ("499,70", "1321,90")
)
IN_4_IN = {"medium": "chilled_water", "design_drop": 4, "pipe_size": 4}


@pytest.fixture
def figure(office):
    return lambda name, value: office(head=f"constants:\n  {name}: {{value: {value}, source: Ours}}\n")


@pytest.mark.parametrize("catalog", ["abz", ONLY_A_CURVE, RATED_TWICE], ids=["abz", "a curve", "rated twice"])
def test_a_butterfly_is_rated_at_the_offices_greatest_angle(figure, file, catalog):
    catalog = catalog if catalog == "abz" else file(catalog)
    valve = size(IN_4_IN | {"flow": 560}, rules=figure("most_disc_angle", "60 deg"), catalog=catalog)["valve"]
    assert (valve["size"], valve["rotation"], valve["cv"]) == (4, 60, 286)
    # 560 gpm at 4 psi needs Cv 280.
    assert valve["disc_angle"] == pytest.approx(50 + 10 * (280 - 180) / (286 - 180))


@pytest.mark.parametrize(
    ("most", "flow", "cv"),
    [(65, 700, (286 + 499) / 2), (65, 800, None), (60, 600, None), (80, 1600, 926), (70, 1600, None)],
)
def test_a_butterfly_serves_up_to_that_angle_and_no_further(figure, file, most, flow, cv):
    rules = figure("most_disc_angle", f"{most} deg")
    valve = size(IN_4_IN | {"flow": flow}, rules=rules, catalog=file(ONLY_A_CURVE))["valve"]
    assert (valve and valve["cv"]) == cv


def test_no_cv_is_read_off_a_line_between_angles_far_apart(file):
    catalog = file("model,style,ways,size,cv_at_30,cv_at_45,cv_at_60,cv_at_90\nB4,butterfly,2,4,63,140,286,1321\n")
    valve = size(IN_4_IN | {"flow": 560}, catalog=catalog)["valve"]
    assert (valve["rotation"], valve["cv"]) == (60, 286)


@pytest.mark.parametrize("most", [60, 90])
def test_a_two_position_butterfly_opens_fully_whatever_that_angle(figure, file, most):
    duty = {"medium": "chilled_water", "control": "two_position", "flow": 500, "design_drop": 4}
    result = size(duty, rules=figure("most_disc_angle", f"{most} deg"), catalog=file(RATED_TWICE))
    assert (result["valve"]["rotation"], result["valve"]["cv"], result["alternatives"]) == (90, 1321, [])
