"""A floating platform's yaw, which ServoDyn adds to the nacelle's in the heading that it gives a controller."""

import math

from simfw.channels import Array
from simfw.control import swap as records
from simfw.turbine.openfast.layout import Version

REPORTED_SINCE = (3, 1)


def platform_yaw(swap: Array, version: Version) -> float:
    """ElastoDyn's PtfmYaw in rad, from the three records of the platform's rotation.

    Up to OpenFAST 3.5 they are ElastoDyn's own small angles. Later they are the axis of the whole rotation, times the
    tangent of its angle in version 4, and times twice the sine of half its angle in 5.
    """
    x, y, z = swap[records.PLATFORM_ROTATION - 1 :][:3].tolist()
    length = math.hypot(x, y, z)
    if version < (4, 0) or not length:
        return z
    half = math.atan(length) / 2 if version < (5, 0) else math.asin(min(length / 2, 1.0))
    w, x, y, z = math.cos(half), *(part * math.sin(half) / length for part in (x, y, z))  # a unit quaternion
    return math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z))
