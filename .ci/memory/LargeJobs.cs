#:project ../../src/Microtube.Hydraulics/Microtube.Hydraulics.csproj
#:property PublishAot=false

// Jobs whose output is far larger than the heap that .ci/run gives them. They must stream, or be refused at once.
using Microtube.Hydraulics;
using Microtube.Hydraulics.Emitters;
using Microtube.Hydraulics.Epanet;
using Microtube.Hydraulics.Laterals;
using Microtube.Hydraulics.Subunits;
using UnitsNet;

int laterals = int.Parse(args[0], System.Globalization.CultureInfo.InvariantCulture);
Emitter dripper = Emitter.PowerLaw(VolumeFlow.FromLitersPerHour(1), Pressure.FromKilopascals(100), 0.5);
Lateral row = PipeLayout.Of(Length.FromMillimeters(25), 1000, Length.FromMeters(0.1)).WithEmitters(dripper);
PipeLayout manifold = PipeLayout.Of(Length.FromMeters(2), laterals, Length.FromMeters(1));
EpanetFile file = Subunit.Of(manifold, row).SolveAtInletPressure(Pressure.FromKilopascals(100)).ToEpanet();

try
{
    Console.WriteLine($"FAIL the text of {file.ToText().Length:N0} characters was not refused");
    return 1;
}
catch (HydraulicsException)
{
    file.WriteTo(TextWriter.Null);
    Console.WriteLine($"ok an export of {laterals * 1000:N0} emitters streams");
    return 0;
}
