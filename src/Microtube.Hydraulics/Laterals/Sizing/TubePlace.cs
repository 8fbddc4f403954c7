using Microtube.Hydraulics.Emitters;

namespace Microtube.Hydraulics.Laterals;

/// <summary>Where an outlet's tube sits, and how much of the pipe's pressure it spends on its rise.</summary>
internal readonly record struct TubePlace(TubeSite Site, double Rise);
