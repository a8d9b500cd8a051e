"""Made-up tables. `<` continues the cell to its left, and `^` the cell above."""


def grid(text):
    return [[cell.strip() for cell in line.split("|")] for line in text.strip().splitlines()]


PLAIN = grid("""
    Model | H  | W  | L     | Thread | C (kN) | Mass (kg)
    AB15  | 24 | 47 | 61.4  | M5     | 11.38  | 0.17
    AB20  | 30 | 63 | 77.5  | M6     | 17.75  | 0.4
    AB25  | 36 | 70 | 84    | M8     | 26.48  | 0.59
    AB30  | 42 | 90 | 97.4  | M10    | 38.74  | 1.09
""")

MERGED = grid("""
    Model | Assembly (mm) | <  | Block (mm) | <     | <     | Load (kN) | <
    ^     | H             | W  | B          | L_{1} | L     | C         | C_{0}
    AB15C | 24            | 47 | 38         | 39.4  | 61.4  | 11.38     | 16.97
    AB20C | 30            | 63 | 53         | 50.5  | 77.5  | 17.75     | 27.76
    AB20H | ^             | ^  | ^          | 65.2  | 92.2  | 21.18     | 35.9
    AB25C | 36            | 70 | 57         | 58    | 84    | 26.48     | 36.49
    AB25H | ^             | ^  | ^          | 78.6  | 104.6 | 32.75     | 49.44
""")

SIMPLIFIED = grid("""
    型号    | 螺母尺寸 | <    | <        | 额定负荷 (kgf) | <
    ^       | 外径     | 长度 | 安装孔   | 动负荷         | 静负荷
    SFA1605 | 28       | 50   | 5.5      | 1380           | 3052
    SFA1610 | ^        | 57   | ^        | 1103           | 2401
    SFA2005 | 36       | 51   | 6.6      | 1551           | 3875
""")

TRADITIONAL = [
    ["型號", "螺帽尺寸", "<", "<", "額定負荷 (kgf)", "<"],
    ["^", "外徑", "長度", "安裝孔", "動負荷", "靜負荷"],
    *SIMPLIFIED[2:],
]


def long_table(rows):
    body = [[f"AB{n}", str(n + 9), f"{n * 1.5:g}", str(n * 110)] for n in range(10, 10 + rows)]
    return [["Model", "H", "L", "C (N)"], *body]
