from pathlib import Path

from openpyxl import load_workbook


def test_an_import_is_all_or_nothing(filled, refused, contents):
    before = contents()
    Path("cargoes.csv").write_text("cargo,rate,stowage_factor,packing\nsalt,50,1,sacks\nsteel,99,0.4,\n")
    Path("rates.csv").write_text("ship,cargo,space,rate\nCoaster,salt,Hold 1,20\nCoaster,salt,Hold 9,20\n")
    message = refused("import cargoes.csv rates.csv --replace")
    assert "rates.csv: rate salt, Hold 9 of ship Coaster: its ship has no space Hold 9" in message
    assert "cargo steel has 60.0 as its rate in the catalogue, not 99.0" in refused("import cargoes.csv")
    assert contents() == before


def test_an_unknown_hazard_class_is_refused_with_its_line(refused):
    Path("goods.csv").write_text("cargo,rate,stowage_factor,hazard_class\nsalt,50,1,\nacid,20,1,10\n")
    assert "goods.csv: line 3: hazard_class cannot be '10'" in refused("import goods.csv --table cargoes")
    assert "--table" in refused("import goods.csv")
    assert not Path("home").exists()


def test_a_route_is_replaced_whole_and_in_order(filled, do, refused):
    def ports():
        return [(call["port"], call["distance"]) for call in do("list calls --of Coastal --json").json["calls"]]

    Path("route.csv").write_text("Port;Distance [km]\nWest;\nMiddle;18,52\nNorth;37,04\n", encoding="utf-16")
    assert "--replace" in refused("import route.csv --of Coastal")
    do("import route.csv --of Coastal --replace")
    assert [(port, round(distance, 9)) for port, distance in ports()] == [("West", 0), ("Middle", 10), ("North", 20)]
    Path("route.csv").write_text("port\nWest\nNorth\n")
    assert "call Middle of route Coastal is used by: lot coils" in refused("import route.csv --of Coastal --replace")


def test_rows_alone_join_their_ship_and_a_whole_ship_loses_what_it_lacks(filled, do, contents):
    do("export --out before.xlsx")
    before = contents()
    Path("tanks.csv").write_text("tank,kind,aft_end,fore_end,width,floor,height\nPeak,ballast,80,88,4,0,6\n")
    do("import tanks.csv --of Coaster")
    assert [tank["tank"] for tank in contents()["tanks"]] == ["Bottom", "Bunker", "Peak"]
    assert do("import before.xlsx --replace --json").json["removed"] == 1
    assert contents() == before


def test_a_record_named_as_a_total_or_a_comment_comes_back_from_its_file(do, contents):
    for name, rate in (("Coal", 4), ("Ore", 5), ("# fine", 7), ("Total", 16)):
        do("add cargo", name, f"rate={rate}", "stowage_factor=1")
    before = contents()
    for out in ("all.xlsx", "folder"):
        do(f"export --out {out}")
        do("remove cargo Total")
        assert do(f"import {out} --json").json == {"added": 1, "changed": 0, "removed": 0, "unchanged": 3}
        assert contents() == before


def test_a_misnamed_sheet_is_not_passed_over(do, refused, sample):
    do("load", sample)
    do("export --out all.xlsx")
    book = load_workbook("all.xlsx")
    book["tanks"].title = "tnaks"
    book.save("all.xlsx")
    assert "the sheet tnaks is not named after a table" in refused("import all.xlsx")


def test_a_misspelt_table_of_a_case_is_not_passed_over(refused, sample):
    Path("voyage.toml").write_text(sample.read_text().replace("tanks = [", "tank = ["))
    assert "Did you mean tanks?" in refused("load voyage.toml")
