"""What a changed dimension means for the machine."""

from motionref.interchange.codes.order import Words
from motionref.interchange.grading.wording import figure

_NOUNS = {
    "profile_guide": Words("block", "滑块"),
    "ball_screw": Words("nut", "螺母"),
    "ball_spline": Words("nut", "花键套"),
    "linear_bushing": Words("bushing", "轴承"),
    "support_unit": Words("housing", "支撑座"),
    "crossed_roller_bearing": Words("bearing", "轴承"),
    "lock_nut": Words("nut", "螺母"),
}
_ANY_PART = Words("part", "零件")

# Keyed by `family.attribute` or `attribute`. {n} is the part's noun and {d} the gap in mm.
# When the candidate's figure is larger, then when it is smaller: the change, and its effect.
_LESS_STROKE = ("{n} {d} mm longer: {d} mm less stroke", "{n}长 {d} mm：行程减少 {d} mm")
_MORE_STROKE = ("{n} {d} mm shorter: {d} mm more stroke", "{n}短 {d} mm：行程增加 {d} mm")
_BY_DIRECTION = {
    "profile_guide.length_mm": (_LESS_STROKE, _MORE_STROKE),
    "ball_screw.length_mm": (_LESS_STROKE, _MORE_STROKE),
    "ball_spline.length_mm": (_LESS_STROKE, _MORE_STROKE),
    "length_mm": (
        (
            "{n} {d} mm longer: needs {d} mm more room along the axis",
            "{n}长 {d} mm：轴向需多留 {d} mm",
        ),
        ("{n} {d} mm shorter: check how it is held axially", "{n}短 {d} mm：请核对轴向定位"),
    ),
    "profile_guide.height_mm": (
        (
            "assembly {d} mm higher: the table rises by {d} mm",
            "组合高度高 {d} mm：工作台升高 {d} mm",
        ),
        ("assembly {d} mm lower: needs a {d} mm spacer", "组合高度低 {d} mm：需加 {d} mm 垫板"),
    ),
    "height_mm": (
        ("{n} {d} mm taller: check the room above", "{n}高 {d} mm：请核对上方空间"),
        ("{n} {d} mm lower: more room above", "{n}低 {d} mm：上方空间更大"),
    ),
    "crossed_roller_bearing.width_mm": (
        ("{n} {d} mm wider: deepen the seat", "{n}宽 {d} mm：需加深安装孔"),
        ("{n} {d} mm narrower: needs a {d} mm spacer", "{n}窄 {d} mm：需加 {d} mm 隔圈"),
    ),
    "width_mm": (
        ("{n} {d} mm wider: check the room at its sides", "{n}宽 {d} mm：请核对两侧空间"),
        ("{n} {d} mm narrower: check any locating shoulder", "{n}窄 {d} mm：请核对定位靠肩"),
    ),
    "side_offset_mm": (
        (
            "side offset {d} mm more: move the block's shoulder out",
            "侧面偏距大 {d} mm：滑块靠肩需外移",
        ),
        (
            "side offset {d} mm less: shim the block's shoulder",
            "侧面偏距小 {d} mm：滑块靠肩需加垫片",
        ),
    ),
    "rail_height_mm": (
        ("rail {d} mm higher: may need longer bolts", "导轨高 {d} mm：可能需要更长的螺栓"),
        ("rail {d} mm lower: may need shorter bolts", "导轨低 {d} mm：可能需要更短的螺栓"),
    ),
    "thread_depth_mm": (
        ("threads {d} mm deeper: the same bolts fit", "螺纹深 {d} mm：原螺栓可用"),
        ("threads {d} mm shallower: bolts may bottom out", "螺纹浅 {d} mm：螺栓可能顶底"),
    ),
    "center_height_mm": (
        (
            "axis {d} mm higher: lower the seat or raise the rest",
            "中心高高 {d} mm：需降低安装面或垫高其余部件",
        ),
        ("axis {d} mm lower: needs a {d} mm spacer", "中心高低 {d} mm：需加 {d} mm 垫板"),
    ),
    "lock_nut.outer_diameter_mm": (
        ("{n} {d} mm larger: check the room around it", "{n}外径大 {d} mm：请核对周围空间"),
        ("{n} {d} mm smaller: check the face that it clamps", "{n}外径小 {d} mm：请核对压紧面"),
    ),
    "outer_diameter_mm": (
        ("{n} {d} mm larger in diameter: bore out its seat", "{n}外径大 {d} mm：需扩大安装孔"),
        ("{n} {d} mm smaller in diameter: sleeve its seat", "{n}外径小 {d} mm：安装孔需加衬套"),
    ),
    "flange_diameter_mm": (
        ("flange {d} mm larger: check the room around it", "法兰直径大 {d} mm：请核对周围空间"),
        ("flange {d} mm smaller: more room around it", "法兰直径小 {d} mm：周围空间更大"),
    ),
    "flange_width_mm": (
        ("flange {d} mm wider across flats: check the room", "法兰对边宽 {d} mm：请核对空间"),
        ("flange {d} mm narrower across flats: more room", "法兰对边窄 {d} mm：空间更大"),
    ),
    "flange_thickness_mm": (
        ("flange {d} mm thicker: may need longer bolts", "法兰厚 {d} mm：可能需要更长的螺栓"),
        ("flange {d} mm thinner: may need shorter bolts", "法兰薄 {d} mm：可能需要更短的螺栓"),
    ),
    "nut_count": (
        ("a double nut: preloaded, with more drag", "双螺母：带预压，阻力较大"),
        ("a single nut: check the backlash", "单螺母：请核对反向间隙"),
    ),
}

_NEW_HOLES = Words("drill new holes", "需重新钻孔")
_NEW_RAIL_HOLES = Words("drill new holes in the bed", "床身需重新钻孔")
_NEW_SHAFT = Words("needs another shaft", "需更换轴")
_NEW_KEY = Words("needs another key", "需更换平键")
_EITHER_WAY = {
    "form": Words("it mounts another way", "安装方式不同"),
    "hole_spacing_across_mm": _NEW_HOLES,
    "hole_spacing_along_mm": _NEW_HOLES,
    "bolt_circle_mm": _NEW_HOLES,
    "inner_bolt_circle_mm": _NEW_HOLES,
    "spline_bolt_circle_mm": _NEW_HOLES,
    "outer_holes": _NEW_HOLES,
    "inner_holes": _NEW_HOLES,
    "bolt_count": Words("check the hole pattern", "请核对孔位"),
    "flange_form": Words("check the hole pattern and the room", "请核对孔位和空间"),
    "block_thread": Words("other bolts, and holes to suit", "需更换螺栓并修改通孔"),
    "rail_pitch_mm": _NEW_RAIL_HOLES,
    "rail_hole_spacing_across_mm": _NEW_RAIL_HOLES,
    "rail_width_mm": Words("the rail's shoulder and holes move", "导轨靠肩和孔位改变"),
    "shaft_diameter_mm": _NEW_SHAFT,
    "bore_mm": Words("the shaft's seat must change", "需修改轴颈"),
    "spline_outer_diameter_mm": Words("the spline nut's seat must change", "需修改花键套安装孔"),
    "lead_mm": Words("travel a turn, speed and torque all change", "每转行程、速度和扭矩均改变"),
    "key_width_mm": _NEW_KEY,
    "key_length_mm": _NEW_KEY,
    "thread": Words("the mating thread must change", "需修改配合螺纹"),
    "support_end": Words("only a fixed end takes thrust", "只有固定端承受轴向力"),
    "rolling_element": Words(
        "stiffness and tolerance of misalignment differ", "刚性和容许安装误差不同"
    ),
    "split_ring": Words("the solid ring should be the one that turns", "整体圈应为旋转圈"),
    "material": Words("check corrosion and strength", "请核对耐蚀性和强度"),
}


def describe(family: str, attribute: str, gap: float | None) -> tuple[Words | None, Words]:
    """The change in words, where its direction matters, and its effect."""
    both = _BY_DIRECTION.get(f"{family}.{attribute}") or _BY_DIRECTION.get(attribute)
    if both is None or gap is None:
        return None, _EITHER_WAY.get(attribute, Words())
    noun, (en, zh) = _NOUNS.get(family, _ANY_PART), both[gap < 0]
    change_en, effect_en = en.format(n=noun.en, d=figure(abs(gap))).split(": ")
    change_zh, effect_zh = zh.format(n=noun.zh, d=figure(abs(gap))).split("：")
    return Words(change_en, change_zh), Words(effect_en, effect_zh)
