"""Wordings and layouts that look like something else. All the data are made up."""

import pytest

CITED = "Fan coil schedule\nTag,HW GPM,Notes\nFC-1,4,1\nFC-2,4,2\nNotes:\n{}\n2. PROVIDE DISCONNECT.\n"
GENERAL = 'Fan coil schedule\nTag,Cooling GPM,Heating GPM\nFC-1,4,2\nNotes:\n"1. {}"\n'
STEAM = 'Steam coil schedule\nTag,lb/hr,Notes\nHC-1,600,1\nNotes:\n"1. {}"\n'
EXCHANGER = (
    "Heat exchanger schedule\nTag,Hot side,,,Cold side,,\n,GPM,EWT,LWT,GPM,EWT,LWT\nHX-1,100,180,160,50,100,140\n"
)


def given(sized, *names):
    return {row["tag"]: tuple(row.get("inputs", {}).get(name) for name in names) for row in sized.rows}


def held(sized):
    return {row["tag"]: bool(row["questions"]) for row in sized.rows}


@pytest.mark.parametrize(
    "note",
    [
        "3-WAY VALVE NOT REQUIRED.",
        "SPRING RETURN VALVE NOT REQUIRED.",
        "NO 3-WAY VALVES.",
        "REPLACES EXISTING 3-WAY VALVE.",
        "FAILS TO FULL HEAT.",
        "COIL IS WILD (UNCONTROLLED FLOW).",
        "GPM SHOWN IS PER COIL; UNIT HAS TWO COILS.",
        "EXISTING UNIT TO REMAIN.",
        "EXISTING - FOR REFERENCE ONLY",
        "PIPED IN SERIES WITH FC-9",
    ],
)
def test_a_note_that_may_mean_two_things_neither_drops_nor_changes_a_valve(schedule, note):
    assert held(schedule(CITED.format(f'"1. {note}"'))) == {"FC-1": True, "FC-2": False}


@pytest.mark.parametrize(
    "note",
    [
        "UNITS SERVING IT ROOMS SHALL HAVE FAIL OPEN VALVES.",
        "CORRIDOR UNITS SHALL HAVE 3-WAY VALVES.",
        "PROVIDE 3-WAY VALVE (1) PER FLOOR.",
        "CONTROL VALVES SHALL BE RATED FOR 250F WATER",
    ],
)
def test_a_general_note_that_may_not_be_for_every_valve_is_asked_about(schedule, note):
    assert held(schedule(GENERAL.format(note))) == {"FC-1 cooling": True, "FC-1 heating": True}


def test_no_beside_nc_may_be_normally_open(schedule):
    sized = schedule(GENERAL.format("PROVIDE NO VALVE ON HEATING COIL, NC VALVE ON COOLING COIL."))
    assert held(sized) == {"FC-1 cooling": False, "FC-1 heating": True}
    assert given(sized, "fail_position")["FC-1 cooling"] == ("closed",)


@pytest.mark.parametrize(
    ("lines", "facts"),
    [
        ("1. NO VALVE SHALL EXCEED 5 PSI PRESSURE DROP.", {"design_drop": 5, "drop_is_maximum": True}),
        ("1. CONTROL VALVE PRESSURE DROP SHALL NOT EXCEED 3 PSI.", {"design_drop": 3, "drop_is_maximum": True}),
        ("1. PROVIDE WALL THERMOSTAT AND\nTHREE-WAY CONTROL VALVE.", {"ways": 3}),
        ("1. PROVIDE FILTER AND 3-WAY\nCONTROL VALVE.", {"ways": 3}),
        ("1. PROVIDE THREE (3) WAY VALVE", {"ways": 3}),
        ("1. NO VALVE PACKAGE. CONTROL VALVES FIELD INSTALLED.", {}),
        ("1. FURNISH UNIT WITHOUT CONTROL VALVE; VALVE BY CONTROLS CONTRACTOR.", {}),
        ("1. PROVIDE 3W CV", {"ways": 3}),
        ("1. SPRING RETURN TO OPEN.", {"fail_position": "open"}),
        ("1. WPD IS WITHOUT CONTROL VALVE.", {}),
        ("1. COIL PRESSURE DROP DOES NOT INCLUDE CONTROL VALVE.", {}),
        ("1. PROVIDE TWO-WAY COMMUNICATION WITH BAS.", {}),
        ("1. EXISTING THERMOSTAT TO REMAIN.", {}),
        ("1. FUTURE TENANT AREA", {}),
        ("1. NEAR GLYCOL TANK", {}),
        ("1. MOUNT BESIDE UNIT NO. 3.", {}),
        ("1. VERIFY VALVE SIZE IN FIELD.", {}),
        ("1. SEE DETAIL 3/M501 FOR COIL PIPING AND VALVE ARRANGEMENT.", {}),
    ],
)
def test_a_clear_note_changes_just_what_it_says(schedule, lines, facts):
    plain = {"medium": "hot_water", "flow": 4}
    rows = schedule(CITED.format(lines)).rows
    assert [row["inputs"] for row in rows] == [plain | {"tag": "FC-1"} | facts, plain | {"tag": "FC-2"}]


@pytest.mark.parametrize(
    ("note", "pressures"),
    [
        ("5 PSIG STEAM DOWNSTREAM OF VALVE.", (None, 5)),
        ("5 PSIG STEAM DOWNSTREAM OF THE CONTROL VALVE.", (None, 5)),
        ("CAPACITY BASED ON 2 PSIG STEAM AT COIL.", (None, 2)),
        ("COILS RATED FOR 150 PSIG STEAM.", (None, None)),
        ("15 PSIG STEAM TO VALVE, 5 PSIG IN COIL", (15, 5)),
    ],
)
def test_a_steam_pressure_in_a_note_is_put_where_it_is_measured(schedule, note, pressures):
    assert given(schedule(STEAM.format(note)), "inlet_pressure", "converter_pressure") == {"HC-1": pressures}


def test_a_note_may_say_that_the_pressure_column_is_the_coils(schedule):
    text = "Steam coil schedule\nTag,lb/hr,Steam psig\nHC-1,600,10\nNote: STEAM PRESSURE SHOWN IS IN THE COIL.\n"
    answered = schedule(text, *schedule(text).option("in the coil"))
    assert given(answered, "inlet_pressure", "converter_pressure") == {"HC-1": (None, 10)}


@pytest.mark.parametrize(
    ("note", "heating"),
    [("CHW: 30% PG. HW: 40% EG.", ("ethylene_glycol", 40)), ("CHW IS 30% PG. HW IS WATER.", ("hot_water", None))],
)
def test_each_sentence_keeps_to_its_own_coil(schedule, note, heating):
    fluids = given(schedule(GENERAL.format(note)), "medium", "glycol_percent")
    assert fluids == {"FC-1 cooling": ("propylene_glycol", 30), "FC-1 heating": heating}


@pytest.mark.parametrize(
    "text",
    [
        "VAV-1,1\nVAV-2*,2\n* PROVIDE WITH 3-WAY VALVE. ALL OTHERS 2-WAY.",
        "VAV-1,1\nVAV-2,2\nNOTE: PROVIDE 2-WAY VALVES EXCEPT 3-WAY AT VAV-2.",
        "VAV-1,1\nVAV-2,2\nNOTE: PROVIDE 2-WAY VALVE FOR ALL UNITS EXCEPT VAV-2 WHICH SHALL BE 3-WAY.",
    ],
)
def test_a_rule_with_an_exception(schedule, text):
    assert list(given(schedule(f"VAV schedule\nTag,HW GPM\n{text}\n"), "ways").values()) == [(2,), (3,)]


def test_notes_for_all_schedules_reach_every_table(schedule):
    tables = "FAN COIL SCHEDULE\nTag,HW GPM\nFC-1,4\n\nUNIT HEATER SCHEDULE\nTag,HW GPM\nUH-1,4\n\n"
    sized = schedule(f"{tables}GENERAL NOTES (ALL SCHEDULES):\nA. ALL HEATING WATER IS 30% PG.\n")
    assert given(sized, "glycol_percent") == {"FC-1": (30,), "UH-1": (30,)}


def test_a_list_of_valves_may_already_hold_both_of_a_pair(schedule):
    text = "CONTROL VALVE SCHEDULE\nTag,lb/hr,Inlet psig\nCV-1A,300,15\nCV-1B,600,15\n"
    text += "NOTES:\n1. VALVES ARE PIPED IN 1/3 - 2/3 ARRANGEMENT.\n"
    assert given(schedule(text, *schedule(text).option("One valve")), "steam_flow") == {
        "CV-1A": (300,),
        "CV-1B": (600,),
    }
    whole = "CONTROL VALVE SCHEDULE\nTag,lb/hr,Inlet psig,Valve arrangement\nCV-1,900,15,1/3-2/3\n"
    assert given(schedule(whole), "steam_flow") == {"CV-1 1/3": (300,), "CV-1 2/3": (600,)}


@pytest.mark.parametrize(("side", "medium"), [("COLD", "hot_water"), ("HOT", "propylene_glycol")])
def test_a_note_reaches_only_its_side_of_an_exchanger(schedule, side, medium):
    sized = schedule(f"{EXCHANGER}NOTES:\n1. {side} SIDE FLUID IS 40% PROPYLENE GLYCOL.\n")
    assert given(sized, "medium") == {"HX-1": (medium,)}


def test_glycol_on_an_unnamed_side_of_an_exchanger_is_asked_about(schedule):
    assert held(schedule(f"{EXCHANGER}NOTES:\n1. FLUID IS 40% PROPYLENE GLYCOL.\n")) == {"HX-1": True}
    assert given(schedule(f"Glycol {EXCHANGER}"), "medium") == {"HX-1": ("hot_water",)}


def test_a_cooling_exchanger_does_not_hold_back_a_heating_one(schedule):
    text = f"{EXCHANGER}HX-2,100,66,44,240,42,52\n"
    assert held(schedule(text)) == {"HX-1": False, "HX-2": True}
    answered = schedule(text, *schedule(text).option("cold"))
    assert given(answered, "flow") == {"HX-1": (100,), "HX-2": (240,)}


@pytest.mark.parametrize(
    "table",
    [
        "Tag,Medium,GPM,EWT,LWT\nHX-1,HW,100,180,160",
        "Tag,Side,GPM,EWT,LWT\nHX-1,Primary,100,180,160\n,Secondary,50,100,140",
        "Tag,Side,GPM,EWT,LWT\nHX-1,Hot,100,180,160\n,Cold,50,100,140",
    ],
)
def test_an_exchangers_only_column_of_flows(schedule, table):
    assert given(schedule(f"HEAT EXCHANGER SCHEDULE\n{table}\n"), "flow") == {"HX-1": (100,)}


def test_steam_in_the_shell_is_one_side(schedule):
    heads = "Tag,Steam lb/hr,Steam pressure at valve (psig),Steam pressure in shell (psig),GPM,EWT,LWT"
    sized = schedule(f"HEAT EXCHANGER SCHEDULE\n{heads}\nHX-1,1000,30,10,96,160,180\n")
    assert given(sized, "steam_flow", "inlet_pressure", "converter_pressure") == {"HX-1": (1000, 30, 10)}


@pytest.mark.parametrize(
    ("tag", "count"),
    [("FC-801–805", 5), ("FC-41~45", 5), ("FC-701…705", 5), ("FC-201-204", 0), ("FC-81/82", 0), ("(2) FC-500", 0)],
)
def test_a_run_of_tags_is_counted_or_remarked_on(schedule, tag, count):
    (row,) = schedule(f"Fan coil schedule\nTag,HW GPM\n{tag},4\n").rows
    assert (row["inputs"].get("quantity", 0), any("cannot count" in note for note in row["notes"])) == (
        count,
        not count,
    )


def test_a_row_may_cite_that_its_unit_is_two_pipe(schedule):
    text = "FAN COIL SCHEDULE\nTag,Cooling GPM,Heating GPM,Notes\nFC-1,4,2,1\nFC-2,4,2,2\n"
    sized = schedule(f"{text}NOTES:\n1. TWO-PIPE CHANGEOVER UNIT.\n2. FOUR-PIPE UNIT.\n")
    assert held(sized) == {"FC-1": False, "FC-2 cooling": False, "FC-2 heating": False}


def test_reading_our_output_back_makes_up_no_tags(cli, schedule, file, tmp_path):
    cli("schedule", file("Medium,GPM\nHW,20\nCHW,30\n"), "-o", tmp_path / "sized.csv")
    assert [row["tag"] for row in schedule((tmp_path / "sized.csv").read_text("utf-8-sig")).rows] == [None, None]


FOOT = 0.4335  # psi


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "FAN COILS\nMARK,GPM,,EWT,\n,CLG,HTG,CLG,HTG\nFC-1,4,1.5,44,160",
            [{"flow": 4, "temperature": 44}, {"flow": 1.5, "temperature": 160}],
        ),
        ("AHU SCHEDULE\nMARK,CW COIL,\n,GPM,EWT\nAHU-1,80,44", [{"medium": "chilled_water"}]),
        ("AHU SCHEDULE\nMARK,CW COIL,\n,GPM,EWT\nAHU-1,80,85", [{"medium": "cooling_water"}]),
        ("REHEAT COILS\nMARK,GPM,ΔPw (FT),ΔTw\nRH-1,1,6,20", [{"coil_drop": 6 * FOOT, "water_temp_change": 20}]),
        ("REHEAT COILS\nMARK,CFM,GPM,PD'\nRH-1,300,1,6", [{"coil_drop": 6 * FOOT}]),
        ("FINNED TUBE\nMARK,GPM,WPD (FT/100 FT)\nFT-1,1,4", [{"flow": 1, "coil_drop": None}]),
        ("Ref,Service,Flow l/s,Coil kPa\nV1,LTHW,1.2,25", [{"coil_drop": 3.626}]),
        (
            "FAN COILS\nMARK,COOLING COIL - 45°F ENTERING WATER TEMPERATURE / GPM,"
            "COOLING COIL - 45°F ENTERING WATER TEMPERATURE / WPD (FT)\nFC-1,4.8,7",
            [{"coil_drop": 7 * FOOT, "temperature": 45}],
        ),
        (
            "HUMIDIFIERS\nMARK,HUMIDIFICATION LOAD (LB/HR),BOILER STEAM,\n,,PSIG,LB/HR\nH-1,100,12,115",
            [{"steam_flow": 115}],
        ),
        ("HUMIDIFIERS\nMARK,TYPE,LB/HR,STEAM PSIG\nH-1,STEAM,120,12\nH-2,ELECTRODE,24,-", [{"steam_flow": 120}]),
        (
            "MAKE-UP AIR UNITS\nMARK,HOT WATER COIL,,EVAPORATIVE COOLER,\n"
            ",MBH,GPM,MEDIA,MAKEUP GPM\nMAU-1,500,50,12,0.5",
            [{"flow": 50}],
        ),
        (
            "AHU SCHEDULE\nRef,Frost Coil,\n,LTHW F/R (°C),Flow Rate (l/s)\nAHU-1,80/60,0.36",
            [{"medium": "hot_water", "temperature": 176, "leaving_temperature": 140}],
        ),
        (
            "FAN COILS\nMARK,CFM,COOLING,\n,,FLOW,FPD\nFC-1,400,2.4,5\n"
            '"NOTE: FLOW IN GPM, FLUID PRESSURE DROP IN FEET."',
            [{"flow": 2.4, "coil_drop": 5 * FOOT}],
        ),
        (
            "WATER SOURCE HEAT PUMPS\nMARK,GPM,HEATING,,VALVE TYPE\n,,EWT,MBH,\nHP-1,9,68,44,2-WAY",
            [{"medium": "cooling_water", "flow": 9}],
        ),
        (
            "AHU SCHEDULE\nTAG,CFM,PH GPM,CC GPM,RH GPM\nAHU-1,10000,25,70,12",
            [{"flow": 25, "medium": "hot_water"}, {"flow": 70, "medium": "chilled_water"}, {"flow": 12}],
        ),
        (
            "CONVERTERS\nMARK,GPM,STEAM PSIG,TOTAL LB/HR,VALVE A LB/HR,VALVE B LB/HR\nHX-1,200,15,2100,700,1400",
            [{"steam_flow": 700, "inlet_pressure": 15}, {"steam_flow": 1400, "inlet_pressure": 15}],
        ),
        (
            "STEAM CONVERTERS\nMARK,LB/HR,OPERATING PRESS. (PSIG),CONTROL VALVE INLET (PSIG)\nHX-1,2100,10,30",
            [{"inlet_pressure": 30, "converter_pressure": 10}],
        ),
        ("HOT WATER UNIT HEATERS\nMARK,NO. REQ'D,GPM\nUH-1,6,2", [{"tag": "UH-1", "quantity": 6}]),
        ("VALVE SCHEDULE\nTag,Medium,Cfg,GPM\nV-1,HW,3W,15", [{"ways": 3}]),
        ("VAV SCHEDULE\nMARK,HW GPM,3-WAY VALVE (Y/N)\nTU-1,1,N\nTU-2,2,Y", [{"ways": None}, {"ways": 3}]),
        ("VAV SCHEDULE\nMARK,HW GPM,PIPING DETAIL\nTU-1,1,4/M-501 (3-WAY)", [{"ways": 3}]),
        (
            "FAN COILS\nMARK,CHW GPM,REMARKS\nFC-1,2,TYP. FOR 8\nFC-2,2,QTY: 8\nFC-3,2,(8) REQUIRED\nFC-5A/5B,3,\n"
            'FC-6A-D,3,\nFC-7A/B/C,3,\nFC-8,2,"FILTERS, TYPICAL OF 2"',
            [{"quantity": count} for count in (8, 8, 8, 2, 4, 3, None)],
        ),
        (
            "VALVE SCHEDULE\nTAG,SERVICE,GPM OR #/HR\nV-1,AHU-1 CHILLED WATER,85\nV-2,AHU-1 STEAM (10 PSIG),650",
            [{"flow": 85}, {"steam_flow": 650, "inlet_pressure": 10}],
        ),
        (
            "VALVE SCHEDULE\nTAG,MEDIUM,CAPACITY,UNITS,INLET PSIG\nV-1,CHW,85,GPM,-\nV-2,LPS (15 PSIG),650,LB/HR,10",
            [{"flow": 85}, {"steam_flow": 650, "inlet_pressure": 10}],
        ),
        (
            "UNIT HEATERS\nMARK,MBH,MEDIUM,GPM,LB/HR\nUH-1,40,180F HW,4,\nUH-2,60,5# STM,,62\nUH-4,80,NAT GAS,,",
            [{"temperature": 180}, {"inlet_pressure": 5}],
        ),
        (
            "STEAM COILS\nMARK,LBS/HR\nSC-1,400\nNOTE: STEAM SUPPLY PRESSURE TO CONTROL VALVE IS 15 PSIG.",
            [{"inlet_pressure": 15}],
        ),
        ("FAN COILS\nTAG,GPM CLG/HTG,VALVE CLG/HTG\nFC-1,3.0/1.0,2-WAY/3-WAY", [{"ways": 2}, {"ways": 3}]),
        (
            "AHU SCHEDULE\nMARK,COOLING GPM\nAHU-1,60\n\nAHU SCHEDULE (CONT.)\nMARK,HEATING GPM,NOTES\nAHU-1,20,1\n"
            "NOTES:\n1. PROVIDE 3-WAY VALVES ON HEATING AND COOLING COILS.",
            [{"ways": 3}, {"ways": 3}],
        ),
    ],
)
def test_headings_that_look_like_something_else(schedule, text, expected):
    sized = schedule(f"{text}\n")
    read = [{name: row["inputs"].get(name) for name in facts} for row, facts in zip(sized.rows, expected, strict=True)]
    near = [{n: pytest.approx(v, rel=0.01) if isinstance(v, float) else v for n, v in one.items()} for one in expected]
    assert (read, sized.questions) == (near, [])


@pytest.mark.parametrize("headings", ["NO. OF SECTIONS,GPM (EA.)", "NO. OF COILS,GPM EACH"])
def test_a_flow_for_each_section_of_a_coil(schedule, headings):
    text = f"CHILLED WATER COILS\nMARK,{headings}\nCC-1,2,60\n"
    assert given(schedule(text, *schedule(text).option("One valve")), "flow") == {"CC-1": (120,)}


@pytest.mark.parametrize("columns", ["pump_head (psi),Room", "Pump head (psi),Close-off (psi)"])
def test_a_pumps_head_beside_a_valve_does_not_make_a_table_of_pumps(schedule, columns):
    assert schedule(f"Tag,Medium,GPM,{columns}\nA,CHW,20,40,45\n").facts("flow") == {"A": (20,)}
