# Terms that the reports and rules use. 'valvesage rules show TERM' prints one, and the rule book prints them all.
Absolute pressure: Pressure counted from a perfect vacuum. It is the gauge reading plus 14.7 psi.
Actuator: The motor or air cylinder that drives the valve.
Ambient temperature: The temperature of the air around the valve and its actuator.
Authority: The open valve's share of the whole drop across its branch. The higher it is, the more the valve, and not the piping, decides the flow.
Available pressure: The difference between the supply and return mains where the branch leaves them, at design flow.
Body pattern: Whether a two-way valve's ends are in line (straight) or at right angles (angle).
Booster pump: A small pump that serves one secondary loop.
Butterfly valve: A valve that throttles by turning a disc across the bore.
Cavitation: Vapour bubbles that form in the throat of a valve and collapse just beyond it. They make noise and eat metal.
Characterized ball: A ball valve with a shaped opening, so that flow rises gradually as it turns.
Close-off: The greatest pressure difference that a valve and actuator can shut against. In a three-way valve it is measured from port to port.
Contoured plug: A globe valve's plug, shaped to give the wanted flow characteristic.
Converter: A heat exchanger in which steam heats water.
Critical drop: The drop at which steam or gas reaches its greatest speed in the valve. More drop adds no flow.
Cv: The flow coefficient. It is the gpm of 60 °F water that the open valve passes at a drop of 1 psi.
Design conditions: The weather and load at which the plant must give its full output.
Differential pressure: The drop across the valve while it is open and flowing, as against close-off, which is with it shut.
Diverting valve: A three-way valve that shares one inlet between two outlets.
Dynamic pressure: The part of a fluid's total pressure that is due to its speed.
EDR: Equivalent direct radiation, a measure of radiator output in square feet.
End connection: How the body joins the pipe, such as threaded, flanged, union, flared or sweat.
Equal percentage: A characteristic in which each step of travel multiplies the flow by the same factor.
Fail position: Where the valve goes when power or air is lost. Normally open (NO) and normally closed (NC) name the two ends.
Flashing: Liquid that boils in the valve and stays vapour, because the outlet is below its vapour pressure.
Flow characteristic: How flow changes with travel. The inherent one is at a steady drop; the installed one is in a real circuit, where the drop shifts.
Fp: The piping geometry factor. It is the share of its Cv that a valve keeps between a reducer and an expander.
Full port: An opening as large as the valve's size allows. A reduced port is smaller, for a lower Cv in the same body.
Gauge pressure: Pressure above the atmosphere's, as a gauge shows it.
Globe valve: A valve that throttles by moving a plug in a straight line towards a seat.
Kv: The metric flow coefficient, in m³/h of water at a drop of 1 bar. Kv 1 is Cv 1.156.
Laminar flow: Slow or viscous flow that moves in smooth layers. The Cv formulas do not hold for it.
Leakage class: An ANSI grade, from I to VI, of how much a shut valve may pass. VI is the tightest.
Linear: A characteristic in which each step of travel adds the same flow.
Load: The heating or cooling that the equipment must supply.
Mixing valve: A three-way valve that blends two inlets into one outlet. A mixing globe cannot be piped to divert.
Monoflo fitting: A tee that pushes part of a one-pipe main's flow through a branch. The name is Bell & Gossett's.
Packing: The seal around the stem.
Positioner: A device that drives the actuator until the stem is where the signal asks, whatever the forces on it.
Pressure-independent valve: A control valve with a regulator built in, chosen by its range of flow and not by Cv.
Rangeability: A valve's greatest controllable flow divided by its least.
Reynolds number: The ratio of inertia to viscosity in a flow. High values mean turbulence.
Saturated steam: Steam at the boiling point for its pressure.
Seat: The fixed surface that the plug, disc or ball shuts against.
Self-contained valve: A valve moved by its own temperature sensor, with no outside power.
Spring range: The span of air pressure that drives a pneumatic actuator from end to end. The fluid's force shifts it from the nominal span.
Static pressure rating: The most pressure that the body holds against the outside. It falls as temperature rises.
Stem: The shaft between the actuator and the plug, disc or ball.
Stroke: The stem's whole travel, also called lift.
Superheat: How much hotter steam is than the boiling point for its pressure.
Tight shut-off: Next to no leakage when shut. It means nothing until a leakage class is named.
Trim: The wetted parts inside the body, chiefly the plug, seat and stem.
Turbulent flow: Flow that mixes as it goes, so that the drop rises with the square of the flow. The Cv formulas assume it.
Turndown: The design flow divided by the least that the valve controls. Oversizing makes it less than the rangeability.
Uncontrollable flow: The small flow in about the first tenth of travel, where a valve hunts.
Vapour pressure: The absolute pressure below which a liquid boils at its present temperature.
Wire drawing: A groove that fast fluid cuts in the seat of a valve that works nearly shut.
Zone valve: A small valve, usually two-position, that serves one zone.
