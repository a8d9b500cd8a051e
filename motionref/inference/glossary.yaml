# The words of table headers, by what they mean. Add your own in glossary.yaml in the home.
#
# Case does not matter, and Traditional and Simplified Chinese match each other. The longest word
# wins, and a word listed twice means both things. Chinese words, and others of five letters or
# more, also match inside a longer word.
format: 1
words:
  model: [model, model no, model number, designation, type, part no, part number, part, code, item,
    identification number, catalog number, reference, name, sku, 型号, 型式, 形式, 公称号, 品号, 料号, 编号, 编码,
    代号, 型番, 形番, 呼び, 呼び形番, 呼び番号, 品番, 형번, 호칭, 모델, 형식, 품번, 型名, ref, réf, modelo, codice, modell, typ, bezeichnung, baureihe, номер детали, модел, обозначени, тип, артикул]
  size: [size, 规格, サイズ, 사이즈, 규격, taille, baugröße, größe, типоразмер]

  # What is measured
  dimension: [dimension, 尺寸, 寸法, 치수, maße, abmessung, размер]
  height: [height, center height, centre height, 高度, 高, 中心高, 높이, höhe, hauteur, altezza, altura, высот]
  width: [width, 宽度, 宽, 幅, 폭, 너비, breite, largeur, larghezza, ancho, largura, ширин]
  length: [length, 长度, 全长, 总长, 最长, 长, 길이, 전장, länge, longueur, lunghezza, longitud, comprimento, длин]
  thickness: [thickness, 厚度, 厚, 두께, dicke, толщин]
  depth: [depth, deep, 深度, 深, 깊이, tiefe, глубин]
  diameter: [diameter, dia, diam, od, id, bore, 直径, 径, 外径, 内径, 轴径, 珠径, 底径, 谷径, 根径, 孔径,
    직경, 지름, 외경, 내경, 축경, 볼경, 곡경, ボール径, durchmesser, diamètre, diametro, diámetro, диаметр]
  pitch: [pitch, spacing, 孔距, 间距, 节距, 螺距, ピッチ, 피치, teilung, abstand, шаг]
  lead: [lead, 导程, リード, 리드, steigung, passo, paso]
  stroke: [stroke, travel, 行程, ストローク, 스트로크, hub, ход]
  radius: [radius, 半径, радиус]
  load: [load, load bearing, load-bearing, bearing capacity, capacity, force, 负荷, 载荷, 荷重, 负载, 荷载, 하중, tragzahl, charge, carico, carga, nośność, yük, грузоподъемност, грузоподъёмност, нагрузк]
  moment: [moment, 力矩, モーメント, 모멘트, момент]
  torque: [torque, 扭矩, 转矩, 扭力, トルク, 토크, drehmoment, крутящ]
  mass: [mass, weight, wt, 质量, 重量, 질량, 중량, 무게, gewicht, masse, massa, poids, peso, waga, ağırlık, вес, масса]
  stiffness: [stiffness, rigidity, 刚性, 刚度, 剛性, 강성, steifigkeit, жесткост, жёсткост]
  speed: [speed, 转速, 回转数, 速度, drehzahl, скорост]
  inertia: [inertia, moment of inertia, 惯性, 惯量, 惯性力矩, trägheit, инерци]
  count: [number of, no. of, quantity, qty, 数, anzahl, количеств, число]
  circuits: [circuit, turns, 圈数, 卷数, 回路, 珠卷, 循环, 回路数, 회로, umläufe, витк]
  rows: [rows, 列数, 列, 条列, 열수, reihen, рядов]

  # Which of several
  dynamic: [dynamic, dyn, 动, 동정격, 동하중, dynamisch, dynamique, dinamic, dinámic, dinâmic, dinamik, dynamiczn, динамич, дин]
  static: [static, stat, 静, 정정격, 정하중, 정적, statisch, statique, estátic, statik, statyczn, статич, стат]
  allowable: [allowable, permissible, permitted, 容许, 允许, 许用, 허용, zulässig, допустим]
  rated: [rated, rating, nominal, 额定, 定格, 公称, 常用, 정격, nenn, номинальн]
  most: [max, maximum, peak, 最大, 最高, 最长, 최대, макс, максимальн]
  least: [min, minimum, 最小, минимальн]
  roll: [roll, rolling, 滚动, 滚转, 翻转, 侧倾, ローリング, 롤링]
  pitching: [pitching, 俯仰, ピッチング, 피칭]
  yaw: [yaw, yawing, 偏摆, 偏转, 偏航, 摇摆, ヨーイング, 요잉]
  single: [single, 1 block, one block, 单滑块, 单个, 一个, 1个, 1個, 1개, одна]
  paired: [double, 2 blocks, two blocks, two, 双滑块, 两个, 2个, 紧靠, 密着, 2개, 밀착, две]
  fifty: [50 km, 50km, 50 км]
  hundred: [100 km, 100km, 100 км]
  across: [across, transverse, lateral, 横向]
  along: [along, longitudinal, 纵向]
  outer: [outer, outside, external, od, 外径, 外形, 外环, 外圈, 外輪, 외경, 외형, 외륜, außen, наружн, внешн]
  inner: [inner, inside, inscribed, id, bore, 内径, 内接, 孔径, 内环, 内圈, 内輪, 내경, 내접, 내륜, innen, внутренн]
  centre: [center, centre, center height, centre height, 中心, 中心高, mitte]
  root: [root, minor, 底径, 谷径, 根径, 곡경, kerndurchmesser]
  offset: [offset, 偏距]

  # Of what
  assembly: [assembly, system, 组件, 导轨副, 组合, 组装, 装配, 組立, 組付, 조립, сборочн, в сборе]
  block: [block, carriage, slider, slide unit, runner, ball slide, 滑块, 滑座, ブロック, スライダ, キャリッジ, スライドユニット, 블록, 블럭, case, housing, wagen, каретк,
    шариковая каретка, блок]
  rail: [rail, rails, track, 导轨, 轨道, 滑轨, レール, 레일, schiene, рельс]
  shaft: [shaft, screw shaft, spindle, 轴, 花键轴, 轴径, 丝杠轴, 螺杆, 丝杠, 丝杆, 螺丝, ねじ軸, シャフト, 축, 축경, 샤프트, welle, spindel, вал, вала, винта]
  nut: [nut, outer cylinder, sleeve, 螺母, 螺帽, 外筒, 花键外筒, 轴承套, ナット, 너트, 외통, mutter, гайк]
  ball: [ball, balls, 钢球, 钢珠, 滚珠, 珠径, 球, ボール, ボール径, 볼, 볼경, kugel, шарик]
  roller: [roller, 滚柱, 滚子, ローラ, ころ, 롤러, rollen, ролик]
  flange: [flange, 法兰, 凸缘, フランジ, 플랜지, flanged, flansch, фланц, фланец]
  hole: [hole, holes, 孔, 孔距, 穴, 구멍, 홀, bohrung, отверсти]
  counterbore: [counterbore, 沉孔, 沉头]
  bolt: [bolt, bolts, 螺栓, 螺钉, 螺丝钉, ボルト, 볼트, schraube, болт]
  thread: [thread, tap, 螺纹, タップ, 탭, gewinde, резьб]
  circle: [pcd, pdc, bcd, p.c.d, b.c.d, bolt circle, pitch circle, 节圆, 分布圆, lochkreis, teilkreis]
  key: [key, keyway, 键槽, 键, passfeder, шпон]
  bearing: [bearing, 轴承, 支撑, 軸受, ベアリング, 베어링, lager, подшипник]
  end: [end, 端距]
  cage: [cage, retainer, 保持架, 保持器, ケージ, käfig, сепаратор]
  body: [body, 本体]
  sealed: [with seal, with seals, with side-seal, with side seal, with end seal, with wipers, 含密封, シール付]
  angle: [θ, angle, 角度, winkel, угол]
  swing: [swing, rotation range, 旋转范围, 回転範囲]

  # Forms, as titles name them
  open: [open, 开口, 开放, 開放, 개방, offen, открыт]
  round: [round, circular, 圆法兰, 圆形, 丸, 원형, rund, кругл]
  square: [square, 方法兰, 方形, 四方, 角形, 角フランジ, 사각, quadrat, квадрат]
  oval: [oval, two side cut, 切边, 椭圆, 小判, 타원, овал]
  fixed: [fixed side, fixed end, 固定侧, 固定端, 固定側, 고정측, festlager]
  floating: [supported side, support side, floating, simple end, 支撑侧, 支持端, 支持侧, 支撑端, 지지측, loslager]

  linear: [linear, lineare, lineari, linéaire, lineal, 直线, 线性, リニア, 리니어, линейн]

  # Columns that hold nothing of the part itself
  accessory: [bellows, scraper, lubricator, cover, 护罩, 伸缩, 刮板, 防尘盖, ジャバラ, faltenbalg, гофр]
  tolerance: [tolerance, tol, deviation, 公差, 공차, 허용차, 许容差, 容许公差, 容许差, toleranz, допуск]
  other: [nipple, grease, greasing, oil, lubric, 油孔, 油嘴, 注油, 润滑, schmier, масленк, смазк, preload, 预压,
    预紧, преднатяг, accuracy, 精度, точност, clearance, 间隙, зазор, eccentricity, 偏心, runout, 跳动,
    squareness, 垂直度, shoulder, 肩, заплечик, fillet, chamfer, 倒角, seal, seals, scraper, bellows, 防尘,
    密封, 刮板, tightening, 锁紧, 拧紧, groove, 沟槽宽, retaining, 扣环, price, 价格, 单价, цена, preis,
    applicable, 适用, clamping, ニップル, グリース, 給脂, 予圧, すきま, シール, 니플, 그리스, 급유, 예압, 정도, 클리어런스]

  # Words that change nothing
  filler: [basic, overall, total, main, major, boundary, standard, mounting, fixing, installation, approx,
    ref, of, for, the, and, per, in, unit, lm, axial, radial, value, 基本, 主要, 安装, 固定, 参考, 标准,
    总, 及, 的, 态, 表, 值, 轴向, 径向, 单位, 部, 取付, 単位, 기본, 주요, 장착, 취부, 단위, базов, монтажн, для, общ]

# What a catalog calls each family, in its titles and text.
families:
  profile_guide: [linear guide, guideway, lm guide, rail guide, profile rail, linear way, slide guide,
    motion guide, 直线导轨, 线性滑轨, 线性导轨, 线轨, 滑块, リニアガイド, lmガイド, リニアウェイ, 리니어가이드, lm 가이드, runner block, schienenführung, направляющ, каретк]
  ball_screw: [ball screw, ballscrew, ball nut, ballnut, 滚珠丝杠, 滚珠丝杆, 滚珠螺杆, ボールねじ, ボールネジ, 볼스크류, 볼나사, kugelgewinde, швп,
    шарико-винтов]
  ball_spline: [spline, 花键, スプライン, 스플라인, шлицев]
  rotary_unit: [rotary nut, rotating nut, rotary ball, 旋转式, 支撑轴承]
  linear_bushing: [bushing, bush, linear bearing, linear ball bearing, slide unit, pillow block, 直线轴承,
    线性轴承, 直线运动轴承, 衬套, ブッシュ, ブシュ, 부시, 부싱, support rail unit, kugelbuchse, linearlager, linearkugellager, линейный подшипник,
    линейные подшипники]
  support_unit: [support unit, end support, fixed side, supported side, 支撑座, 支撑单元, 支持座, 固定侧, 支撑侧,
    固定端, 支持端, サポートユニット, 서포트유닛, 서포트유니트, festlager, loslager, опора винта, опоры швп]
  shaft_support: [shaft support, shaft holder, shaft end support, supported rail, supported shaft, 轴支撑座, 轴支座, 光轴支, 轴支架, シャフトサポート, シャフトホルダ, 샤프트서포트, wellenhalter,
    wellenbock, wellenböcke, опора вала, опоры вал, держатель вала]
  crossed_roller_bearing: [crossed roller bearing, cross roller bearing, cross-roller ring, cross roller ring,
    交叉滚子轴承, 交叉滚柱轴承, 交叉滚柱轴环, 内外环, 外环分割, 内环分割, クロスローラ, 크로스롤러, kreuzrollenlager]
  crossed_roller_guide: [cross roller guide, crossed roller guide, cross-roller guide, crossed roller way,
    交叉滚柱导轨, 交叉滚子导轨, 交叉导轨]
  slide_table: [slide table, roller table, miniature slide, 滑台, 工作台]
  arc_guide: [gonio, curved guide, arc guide, 弧形]
  coupling: [coupling, 联轴器, 连轴器, カップリング, 커플링, kupplung, муфт]
  lock_nut: [lock nut, locknut, 锁紧螺母, 锁固螺帽, 锁紧螺帽, nutmutter]
  shaft: [linear shaft, precision shaft, 光轴, 直线轴, präzisionswelle]

# What is no linear-motion part, though its tables look alike.
foreign: [deep groove, angular contact ball bearing, needle, tapered roller, spherical, thrust bearing, rod end, plain bearing, sleeve bearing,
  ball nut housing, nut housing, oil free, oil-free, dry bush, graphite, shaft collar, nut bracket, nut holder, trapezoidal, acme thread, 螺母座, 螺母支架, 梯形, mutterngehäuse, trapezgewinde,
  bronze, sintered, oilless, self-lubricating bush, keyless, locking assembl, locking bush, locking device, clamping bush, taper bush, taper lock, shrink disc, motor,
  air cylinder, pneumatic, hydraulic, pulley, sprocket, gearbox, o-ring, 深沟球, 滚针, 圆锥滚子, 调心, 关节轴承, 无油衬套, 铜套, 胀紧, 胀套, 电机,
  马达, 气缸, 油缸, 带轮, 链轮, 减速机, 深溝, モータ, シリンダ, 모터, 실린더, rillenkugel, nadellager, gleitlager, spannsatz, spannsätze,
  zylinderrollen, радиальн, игольчат, зажимн, закрепительн, двигател, пневмо]
