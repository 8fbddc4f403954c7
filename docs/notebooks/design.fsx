// Run `dotnet pack -c Release -o artifacts/packages` in the repository's root, then `dotnet fsi design.fsx` here.
#r "nuget: Microtube.Hydraulics, 0.3.0"

open Microtube.Hydraulics.Emitters
open Microtube.Hydraulics.Laterals
open UnitsNet

let tubing = Tubing(Length.FromMillimeters 0.8, MicrotubeModel.EnergyBalance 8.0)

let design =
    PipeLayout
        .Of(Length.FromMillimeters 12.7, 160, Length.FromCentimeters 30.0)
        .SizeMicrotubes(tubing, VolumeFlow.FromLitersPerHour 1.2)
        .AtInletPressure(Pressure.FromKilopascals 25.0)

let plan = design.CutToLengths(5, step = Length.FromCentimeters 1.0)

for run in plan.Runs do
    printfn "%O" run

printfn "%O" (plan.Lateral.FindOperatingRange(Ratio.FromPercent 10.0))
