"""The registry: each attribute's name, unit and meaning. Families and topics pick from it."""

from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "zh"]

# An attribute's name ends in its unit. Longer endings come first.
_UNIT_ENDINGS = {
    "_kg_per_m": "kg/m", "_n_per_um": "N/µm", "_mm_per_s": "mm/s", "_per_mm": "1/mm",
    "_kgm2": "kg·m²", "_mm3": "mm³", "_mm4": "mm⁴", "_cm3": "cm³", "_rpm": "rpm", "_deg": "deg",
    "_mm": "mm", "_um": "µm", "_km": "km", "_nm": "N·m", "_kg": "kg", "_n": "N", "_w": "W",
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Attribute:
    name: str
    en: str
    zh: str
    kind: Literal["number", "count", "thread", "text"] = "number"
    choices: tuple[str, ...] = ()
    signed: bool = False  # zero and negative figures make sense

    @property
    def unit(self) -> str:
        return next((unit for end, unit in _UNIT_ENDINGS.items() if self.name.endswith(end)), "")

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "count")

    def label(self, language: Language) -> str:
        return self.zh if language == "zh" else self.en


_A = Attribute
# fmt: off
_DECLARED = (
    # Identity and outline
    _A("size", "Nominal size", "公称规格"),
    _A("form", "Form", "型式", "text"),
    _A("material", "Material", "材质", "text"),
    _A("rolling_element", "Rolling element", "滚动体", "text", ("ball", "roller")),
    _A("length_mm", "Length", "长度"),
    _A("width_mm", "Width", "宽度"),
    _A("height_mm", "Height", "高度"),
    _A("thickness_mm", "Thickness", "厚度"),
    _A("outer_diameter_mm", "Outside diameter", "外径"),
    _A("bore_mm", "Bore", "内径"),
    _A("mass_kg", "Mass", "质量"),
    _A("inertia_kgm2", "Moment of inertia", "转动惯量"),
    # Ratings
    _A("dynamic_load_n", "Dynamic load rating", "基本额定动载荷"),
    _A("static_load_n", "Static load rating", "基本额定静载荷"),
    _A("rating_basis_km", "Rating basis", "额定行程基准"),
    _A("dynamic_load_50km_n", "Dynamic load rating at 50 km", "额定动载荷（50 km）"),
    _A("dynamic_load_100km_n", "Dynamic load rating at 100 km", "额定动载荷（100 km）"),
    _A("allowable_load_n", "Allowable load", "容许载荷"),
    _A("static_roll_moment_nm", "Static roll moment", "静额定滚动力矩"),
    _A("static_pitch_moment_nm", "Static pitch moment", "静额定俯仰力矩"),
    _A("static_yaw_moment_nm", "Static yaw moment", "静额定偏摆力矩"),
    _A("dynamic_roll_moment_nm", "Dynamic roll moment", "动额定滚动力矩"),
    _A("dynamic_pitch_moment_nm", "Dynamic pitch moment", "动额定俯仰力矩"),
    _A("paired_pitch_moment_nm", "Static pitch moment, two touching", "静额定俯仰力矩（两个紧靠）"),
    _A("paired_yaw_moment_nm", "Static yaw moment, two touching", "静额定偏摆力矩（两个紧靠）"),
    _A("dynamic_torque_nm", "Dynamic torque rating", "基本额定动扭矩"),
    _A("static_torque_nm", "Static torque rating", "基本额定静扭矩"),
    _A("rated_torque_nm", "Rated torque", "额定扭矩"),
    _A("max_torque_nm", "Peak torque", "最大扭矩"),
    _A("max_speed_rpm", "Highest speed", "最高转速"),
    _A("max_speed_mm_per_s", "Highest travel speed", "最高速度"),
    _A("stiffness_n_per_um", "Stiffness", "刚性"),
    _A("roller_dynamic_load_n", "Dynamic rating of one roller", "单个滚子额定动载荷"),
    _A("roller_static_load_n", "Static rating of one roller", "单个滚子额定静载荷"),
    _A("screw_dynamic_load_n", "Screw's dynamic rating", "丝杠额定动载荷"),
    _A("screw_static_load_n", "Screw's static rating", "丝杠额定静载荷"),
    _A("spline_dynamic_load_n", "Spline's dynamic rating", "花键额定动载荷"),
    _A("spline_static_load_n", "Spline's static rating", "花键额定静载荷"),
    _A("bearing_dynamic_load_n", "Support bearing's dynamic rating", "支撑轴承额定动载荷"),
    _A("bearing_static_load_n", "Support bearing's static rating", "支撑轴承额定静载荷"),
    _A("spline_bearing_dynamic_load_n", "Spline bearing's dynamic rating", "花键轴承额定动载荷"),
    _A("spline_bearing_static_load_n", "Spline bearing's static rating", "花键轴承额定静载荷"),
    # Blocks and rails
    _A("side_offset_mm", "Side offset", "侧面偏距"),
    _A("hole_spacing_across_mm", "Hole spacing across", "横向孔距"),
    _A("hole_spacing_along_mm", "Hole spacing along", "纵向孔距"),
    _A("block_thread", "Mounting thread", "安装螺纹", "thread"),
    _A("thread_depth_mm", "Thread depth", "螺纹深度"),
    _A("body_length_mm", "Steel body length", "本体长度"),
    _A("ground_clearance_mm", "Clearance under the block", "滑块离地间隙"),
    _A("rail_width_mm", "Rail width", "导轨宽度"),
    _A("rail_height_mm", "Rail height", "导轨高度"),
    _A("rail_pitch_mm", "Rail hole pitch", "导轨孔距"),
    _A("rail_hole_mm", "Rail hole", "导轨安装孔径"),
    _A("rail_thread", "Rail thread, bolted from below", "导轨螺纹（下锁式）", "thread"),
    _A("rail_bolt", "Rail bolt", "导轨螺栓", "thread"),
    _A("rail_hole_spacing_across_mm", "Rail hole spacing across", "导轨横向孔距"),
    _A("rail_counterbore_mm", "Rail counterbore", "导轨沉孔直径"),
    _A("rail_counterbore_depth_mm", "Rail counterbore depth", "导轨沉孔深度"),
    _A("rail_end_distance_mm", "Standard end distance", "标准端距"),
    _A("rail_end_min_mm", "Shortest end distance", "最小端距"),
    _A("rail_end_max_mm", "Longest end distance", "最大端距"),
    _A("rail_max_length_mm", "Longest one-piece rail", "单根导轨最大长度"),
    _A("rail_mass_kg_per_m", "Rail mass", "导轨质量"),
    _A("rail_pitch_count", "Pitches between the end holes", "孔距数", "count"),
    # Shafts, nuts and flanges
    _A("shaft_diameter_mm", "Shaft diameter", "轴径"),
    _A("shaft_outer_diameter_mm", "Shaft diameter over the crests", "轴外径"),
    _A("root_diameter_mm", "Root diameter", "底径"),
    _A("shaft_bore_mm", "Bore of a hollow shaft", "空心轴内径"),
    _A("shaft_mass_kg_per_m", "Shaft mass", "轴质量"),
    _A("max_length_mm", "Longest shaft", "最大轴长"),
    _A("thread_length_mm", "Threaded length", "螺纹长度"),
    _A("lead_mm", "Lead", "导程"),
    _A("ball_diameter_mm", "Ball diameter", "钢球直径"),
    _A("ball_circle_mm", "Ball circle", "钢球中心圆直径"),
    _A("circuits", "Circuits, as printed", "循环圈数", "text"),
    _A("turns", "Loaded turns", "有效圈数"),
    _A("ball_rows", "Ball rows", "钢球列数", "count"),
    _A("nut_count", "Nuts in the unit", "螺母数", "count"),
    _A("flange_form", "Flange form", "法兰型式", "text"),
    _A("flange_diameter_mm", "Flange diameter", "法兰直径"),
    _A("flange_thickness_mm", "Flange thickness", "法兰厚度"),
    _A("flange_width_mm", "Flange across flats", "法兰对边宽度"),
    _A("bolt_circle_mm", "Bolt circle", "安装孔分布圆直径"),
    _A("inner_bolt_circle_mm", "Inner bolt circle", "内圈安装孔分布圆直径"),
    _A("bolt_hole_mm", "Bolt hole", "安装孔径"),
    _A("bolt_count", "Bolt holes", "安装孔数", "count"),
    _A("outer_holes", "Outer ring's holes", "外圈安装孔", "text"),
    _A("inner_holes", "Inner ring's holes", "内圈安装孔", "text"),
    _A("thread", "Thread, with its pitch", "螺纹规格", "text"),
    _A("key_width_mm", "Key width", "键槽宽度"),
    _A("key_depth_mm", "Key depth", "键槽深度"),
    _A("key_length_mm", "Key length", "键槽长度"),
    _A("spline_outer_diameter_mm", "Spline nut's outside diameter", "花键外筒外径"),
    _A("spline_flange_diameter_mm", "Spline nut's flange diameter", "花键法兰直径"),
    _A("spline_bolt_circle_mm", "Spline nut's bolt circle", "花键安装孔分布圆直径"),
    _A("spline_length_mm", "Spline nut's length", "花键外筒长度"),
    _A("area_moment_mm4", "Second moment of area", "截面惯性矩"),
    _A("polar_area_moment_mm4", "Polar moment of area", "极惯性矩"),
    _A("section_modulus_mm3", "Section modulus", "截面系数"),
    _A("polar_section_modulus_mm3", "Polar section modulus", "极截面系数"),
    # Supports, bearings, slides and couplings
    _A("support_end", "End of the screw", "支撑端", "text", ("fixed", "floating")),
    _A("center_height_mm", "Centre height", "中心高"),
    _A("bearing", "Bearing", "轴承型号", "text"),
    _A("split_ring", "Split ring", "分割圈", "text", ("none", "inner", "outer")),
    _A("pitch_diameter_mm", "Roller pitch diameter", "滚子节圆直径"),
    _A("stroke_mm", "Stroke", "行程"),
    _A("roller_count", "Rollers", "滚子数", "count"),
    _A("roller_diameter_mm", "Roller diameter", "滚子直径"),
    _A("roller_pitch_mm", "Roller pitch", "滚子间距"),
    _A("cage_length_mm", "Cage length", "保持架长度"),
    _A("radius_mm", "Radius", "半径"),
    _A("swing_deg", "Swing", "摆动角度"),
    _A("bore_min_mm", "Smallest bore", "最小孔径"),
    _A("bore_max_mm", "Largest bore", "最大孔径"),
    _A("bores", "Standard bores", "标准孔径", "text"),
    _A("power_w", "Power", "功率"),
    # What an option sets
    _A("preload_share_min", "Least preload, share of C", "最小预压（C 的比例）", signed=True),
    _A("preload_share_max", "Most preload, share of C", "最大预压（C 的比例）", signed=True),
    _A("preload_force_n", "Preload force", "预压力", signed=True),
    _A("clearance_min_um", "Least clearance", "最小间隙", signed=True),
    _A("clearance_max_um", "Most clearance", "最大间隙", signed=True),
    _A("height_tolerance_um", "Height tolerance, whole band", "高度公差带"),
    _A("width_tolerance_um", "Side offset tolerance, whole band", "宽度公差带"),
    _A("height_variation_um", "Height variation in a set", "成对高度相互差"),
    _A("width_variation_um", "Side offset variation in a set", "成对宽度相互差"),
    _A("runout_um", "Runout", "跳动"),
    _A("repeatability_um", "Repeatability", "重复定位精度"),
    _A("length_over_mm", "For lengths over", "长度下限（不含）", signed=True),
    _A("length_up_to_mm", "For lengths up to", "长度上限（含）"),
    _A("parallelism_um", "Parallelism", "平行度"),
    _A("level_error_um", "Height difference of two rails", "两轨高度差"),
    _A("level_factor", "Height difference per rail spacing", "高度差系数"),
    _A("travel_error_um", "Mean travel error, ±", "累积导程误差"),
    _A("travel_variation_um", "Travel variation", "导程变动"),
    _A("variation_300_um", "Variation in 300 mm", "任意 300 mm 变动"),
    _A("variation_turn_um", "Variation in one turn", "任意一圈变动"),
    _A("added_length_mm", "Added length", "增加长度", signed=True),
    _A("friction_n", "Friction", "摩擦阻力"),
    _A("roll_factor_per_mm", "Roll moment factor", "滚动力矩等效系数"),
    _A("pitch_factor_per_mm", "Pitch moment factor", "俯仰力矩等效系数"),
    _A("yaw_factor_per_mm", "Yaw moment factor", "偏摆力矩等效系数"),
    _A("paired_pitch_factor_per_mm", "Pitch factor, two touching", "俯仰等效系数（两个紧靠）"),
    _A("paired_yaw_factor_per_mm", "Yaw factor, two touching", "偏摆等效系数（两个紧靠）"),
    _A("first_fill_cm3", "First fill of lubricant", "首次润滑量"),
    _A("refill_cm3", "Refill of lubricant", "补充润滑量"),
    _A("refill_interval_km", "Travel between refills", "补充润滑间隔"),
    _A("lengths", "Standard lengths", "标准长度", "text"),
    _A("fixed_support", "Fixed-end supports", "固定端支撑座", "text"),
    _A("floating_support", "Floating-end supports", "支持端支撑座", "text"),
    _A("shaft_min_mm", "For screws from", "适用丝杠最小直径"),
    _A("shaft_max_mm", "For screws up to", "适用丝杠最大直径"),
    _A("journal_mm", "Bearing seat diameter", "轴承座径"),
    _A("shoulder_height_mm", "Rail shoulder height", "导轨靠肩高度"),
    _A("block_shoulder_height_mm", "Block shoulder height", "滑块靠肩高度"),
    _A("corner_radius_mm", "Largest corner radius", "最大圆角半径"),
)
# fmt: on

ATTRIBUTES: dict[str, Attribute] = {attribute.name: attribute for attribute in _DECLARED}
