namespace Microtube.Hydraulics.Friction;

/// <summary>How a friction law passes from laminar flow, f = 64/Re, to its turbulent form.</summary>
public enum Transition
{
    /// <summary>
    /// From Re 2000 to 4000, along the cubic that matches value and slope at both ends. Loss is continuous and rising.
    /// </summary>
    Cubic,

    /// <summary>
    /// At once, at Re 2000, as in the papers. Loss jumps there, and a solve may end with a segment inside the jump.
    /// </summary>
    Step,
}
