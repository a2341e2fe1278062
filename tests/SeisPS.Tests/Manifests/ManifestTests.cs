using SeisPS.Survey.Manifests;

namespace SeisPS.Tests.Manifests;

public sealed class ManifestTests
{
    [Fact]
    public void A_change_makes_stale_only_the_manifests_that_list_its_files()
    {
        using var scratch = new Scratch();
        string sum = new('a', 64), changed = scratch.WriteRows("survey/sps/a.r01", "R");
        string own = scratch.WriteRows("survey/SHA256SUMS", $"{sum}  sps/a.r01");
        string outside = scratch.WriteRows("survey.sha256", "# folder: survey", $"{sum} *./sps/a.r01");
        scratch.WriteRows("survey/sps/others.sha256", $"{sum}  b.r01");
        scratch.WriteRows("survey/sps/broken.sha256", "not a manifest");

        Assert.Equal([outside, own], Manifest.Listing([changed]).Order(StringComparer.Ordinal));
    }
}
