"""Tables laid out as data sheets print them. All the figures and models are made up."""

import pytest

from tests.helpers import check, model, size

from .test_makers_catalogues import BAR, has, rows

HOT = {"medium": "hot_water", "flow": 22}
ONE = "Model,Style,Ways,Size (in),Cv,{}\nV1,globe,2,1,10,{}\n"
FITTED = "Model,Style,Ways,Size (in),Cv\nV1,globe,2,1,10\n\nActuator,Valve,{}\n{}\n"


def sorts(path, *names):
    return {row.values["valve.model"]: tuple(row.values.get(f"valve.{n}") for n in names) for row in rows(path)}


def actuators(path, *names):
    found = (one.values for one in rows(path)[-1].within)
    return [(one["actuator.model"], *(one.get(f"actuator.{name}") for name in names)) for one in found]


def ordered(result):
    return [part["model"] for part in result["order"]["parts"]] if result["valve"] else None


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Media temperature", '"max. +130°C, min. -20°C"', {"min_temperature": -4, "max_temperature": 266}),
        ("Temperature", "-10 °C up to +120 °C", {"min_temperature": 14, "max_temperature": 248}),
        ("Max. pressure", "217 psi at 248 F", {"max_pressure": 217, "rated_up_to": 248}),
        ("Pressure/Temperature", "580 PSI / 248°F", {"max_pressure": 580, "max_temperature": 248}),
        ("Body pressure rating", '"ANSI Class 125, 232 psi CWP"', {"flange_class": 125, "max_pressure": 232}),
        ("Max. pressure", "100 psi steam", {"steam_rating": 100, "max_pressure": None}),
        ("PMA", "16 bar g @ 120°C", {"max_pressure": 16 * BAR, "rated_up_to": 248}),
        ("TMA", "300°C @ 9.6 bar g", {"max_temperature": 572}),
        ("PMO for saturated steam", "13 bar g", {"steam_rating": 13 * BAR}),
        ("Differential pressure (min.-max.)", "0.2 bar - 6 bar", {"min_drop": 0.2 * BAR, "max_drop": 6 * BAR}),
        ("Differential pressure", "16...350 kPa", {"min_drop": 0.16 * BAR, "max_drop": 3.5 * BAR}),
        ("Differential pressure", "16 kPa", {"min_drop": None, "max_drop": None}),
        ("Max velocity [FPS]", "12", {"max_velocity": 12}),
        ("Service", '"Hot or chilled water, up to 50% glycol"', {"max_glycol": 50}),
        ("Leakage rate", "0...0.02 % of kvs", {"leakage_share": 0.0002}),
        ("Connection", "G1½", {"end_connection": "threaded"}),
        ("Action", "Normally closed", {"stem_action": "up_closed"}),
    ],
)
def test_a_rating_as_it_is_printed(file, heading, cell, expected):
    assert has(rows(file(ONE.format(heading, cell)))[0].values, "valve", expected)


@pytest.mark.parametrize(("temperature", "verdict"), [(150, "pass"), (151, None)])
def test_a_rating_that_falls_as_it_warms(file, temperature, verdict):
    table = ONE.format("Max temp (F),Body rating", '281,"400 psig to 150°F, decreasing to 321 psig at 281°F"')
    result = size(HOT | {"inlet_pressure": 350, "temperature": temperature}, catalog=[file(table)])
    assert (check(result, "body-rating")["verdict"] if result["valve"] else None) == verdict


def test_a_footnote_goes_with_the_valves_that_cite_it(file):
    table = ONE.format("Temperature", "-25...150 °C 1)") + "1) Below 0 °C it needs a stem heater\n"
    expected = {"max_temperature": 302, "remark": "Below 0 °C it needs a stem heater"}
    assert has(rows(file(table))[0].values, "valve", expected)


@pytest.mark.parametrize("heading", ["Max Cv", "Flow rate Cv (Kvs)", "Capacity (Cv)"])
def test_headings_of_the_cv(file, heading):
    assert sorts(file(f"Two-port globe valves\nValve body,Size,{heading}\n100-0316,1,10\n"), "cv") == {
        "100-0316": (10,)
    }


@pytest.mark.parametrize(
    "table",
    [
        "Model,Body pattern,Size,Cv\nA1,2-way,1,10\nB1,3-way diverting,1,10",
        "Model,Body style,Size,Cv\nA1,2-Way N.O. PDTC,1,10\nB1,3-Way Diverting,1,10",
        "Model,Valve type,Size,Cv\nA1,2-way,1,10\nB1,3-way diverting,1,10",
        'Code,Description,Cv\nA1,"1"" NPT 2-way",10\nB1,"1"" sweat 3-way diverting",10',
        'Model,Size,Cv\n"Two-way, stem up open"\nA1,1,10\nThree-way diverting\nB1,1,10',
        "2-port,3-port diverting,Size,Cv\nA1,B1,1,10",
        "Size,2-way,,3-way diverting,\n,Model,Cv,Model,Cv\n1,A1,10,B1,10",
    ],
)
@pytest.mark.parametrize("option", ["", " ways=2"])
def test_a_valves_own_words_give_its_ways_whatever_the_option_says(file, table, option):
    found = sorts(f"{file(f'Globe valves{chr(10)}{table}{chr(10)}')}{option}", "ways", "ports", "size")
    assert found == {"A1": (2, None, 1), "B1": (3, "diverting", 1)}


def test_one_valve_to_a_column_under_its_size(file):
    table = "Two-way globe valves\nSize,DN15,DN20,DN25\nModel,K-15,K-20,K-25\nKvs,4,6.3,10\n"
    assert sorts(file(table), "size") == {"K-15": (0.5,), "K-20": (0.75,), "K-25": (1,)}


@pytest.mark.parametrize(
    ("headings", "names"),
    [
        ("M400 ΔPc psi,M800 ΔPc psi", ["M400", "M800"]),
        ("Closeoff with VA-7150 (psig),Closeoff with VA-7200 (psig)", ["VA-7150", "VA-7200"]),
        ("Close-off with SAX (psi),Close-off with SKD SR (psi)", ["SAX", "SKD SR"]),
    ],
)
def test_each_actuator_keeps_its_own_close_off(file, headings, names):
    assert actuators(file(ONE.format(headings, "50,120")), "close_off") == [(names[0], 50), (names[1], 120)]


def test_the_lines_over_an_actuator_describe_it(file):
    table = (
        "Two-way ball valves\nModel,Size,Cv,Non-spring return,Spring return open,Spring return closed\n"
        ",,,Floating,0 to 10 VDC,0 to 10 VDC\n,,,AN-100,AS-200,AS-200\nV1,1,10,V1+N1,V1+S2,V1+S4\n"
    )
    assert actuators(file(table), "signal", "on_power_loss", "remark") == [
        ("AN-100", "floating", None, "assembly: V1+N1"),
        ("AS-200", "0_10_vdc", "opens", "assembly: V1+S2"),
        ("AS-200", "0_10_vdc", "closes", "assembly: V1+S4"),
    ]


@pytest.mark.parametrize(("drop", "parts"), [(4, ["V1", "SAX61"]), (16, ["V1", "SKB60"]), (64, None)])
def test_the_greatest_drop_goes_with_the_actuator(file, drop, parts):
    table = (
        ONE.format("SAX.. Δps (psi),SAX.. Δpmax (psi),SKB.. Δps (psi),SKB.. Δpmax (psi)", "90,10,200,60")
        + "\nActuators\nType,Force,Positioning signal\nSAX61,800 N,DC 0...10 V\nSKB60,2800 N,DC 0...10 V\n"
    )
    facts = {"medium": "hot_water", "flow": 10 * drop**0.5, "design_drop": drop, "close_off": 70}
    assert ordered(size(facts, catalog=[file(table)])) == parts


@pytest.mark.parametrize(("ports", "chosen"), [("mixing", "V1"), ("diverting", None)])
def test_the_greatest_drop_goes_with_the_service(file, ports, chosen):
    table = "Model,Style,Ways,Size,Cv,Max ΔP mixing (psi),Max ΔP diverting (psi)\nV1,globe,3,1,10,40,3\n"
    assert model(HOT | {"ways": 3, "ports": ports}, catalog=[file(table)]) == chosen


@pytest.mark.parametrize(
    "chart",
    [
        "Close-off (kPa)\nValve,AV105,AV115\nG15,1000,1600\nG25,-,800",
        "Close-off [bar]\nDN,AV105,AV115\n15,10,16\n25,-,8",
        "Close-off (kPa)\nActuator,Signal,1/2 in.,1 in.\nAV105,floating,1000,-\nAV115,floating,1600,800",
        "Actuator,Supply,10,15,25\nAV105,24 VAC,-,10 bar,-\nAV115,24 VAC,-,16 bar,8 bar",
        "Close-off [bar]\nActuator,AV105,AV115\nSignal,3-point,3-point\nPower supply,24 V~,24 V~\nG15,10,16\nG25,-,8",
    ],
)
def test_a_chart_of_close_offs_either_way_round(file, chart):
    path = file(f"Two-way globe valves\nModel,DN,Kvs\nG15,15,4\nG25,25,10\n\n{chart}\n")
    assert actuators(path, "close_off") == [("AV115", pytest.approx(8 * BAR, rel=0.001))]


@pytest.mark.parametrize(
    ("fits", "count"), [("< DN 25", 0), ("≤ DN 25", 1), ("DN 25 and larger", 1), ("> DN 25", 0), ('"V*, W9"', 1)]
)
def test_what_an_actuator_fits(file, fits, count):
    table = f"Model,Style,Ways,Size (in),Cv\nV1,globe,2,1,10\n\nActuator,Fits,Signal\nA1,{fits},floating\n"
    assert len(rows(file(table))[0].within) == count


@pytest.mark.parametrize(
    ("heading", "without", "with_"),
    [
        ("Fail-safe", "Non fail-safe", '"Electronic, fail closed"'),
        ("Fail-safe", "-", "NC"),
        ("Fail-safe", "", "•"),
        ("Spring return time", "-", "15 s"),
        ("Description", '"24 VAC, non-spring return"', '"24 VAC, spring return closed"'),
    ],
)
def test_an_actuator_with_no_fail_safe_never_serves_a_valve_that_must_close(file, heading, without, with_):
    facts = HOT | {"fail_position": "closed"}
    both = FITTED.format(heading, f"A1,V1,{without}\nA2,V1,{with_}")
    assert ordered(size(facts, catalog=[file(both)])) == ["V1", "A2"]
    assert (
        ordered(size(facts, catalog=[file(both.replace("A2,V1", "A2,W1").replace("\n\n", "\nW1,globe,3,1,9\n\n"))]))
        is None
    )


@pytest.mark.parametrize(
    ("cell", "supply", "verdict"),
    [
        ("24 V", "230 VAC", None),
        ("24 V", "24 VAC", "not_checked"),
        ("240 VAC", "24 VAC", None),
        ("240 VAC", "230 VAC", "not_checked"),
        ("208 V", "120 VAC", None),
        ("24 V~/=", "24 VDC", "pass"),
    ],
)
def test_a_supply_that_is_partly_known_still_rules_out_another_voltage(file, cell, supply, verdict):
    table = FITTED.format("Signal,Voltage", f"A1,V1,floating,{cell}")
    result = size(HOT | {"power": supply}, catalog=[file(table)])
    assert (check(result, "actuator")["verdict"] if result["valve"] else None) == verdict


def test_a_makers_velocity_limit_is_kept(file):
    # 22 gpm through 1 in is 9 ft/s.
    assert [model(HOT, catalog=[file(ONE.format("Max velocity (ft/s)", limit))]) for limit in (8, 10)] == [None, "V1"]
