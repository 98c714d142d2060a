import type { SvgIconComponent } from "@mui/icons-material";
import ArrowBack from "@mui/icons-material/ArrowBack";
import DeleteIcon from "@mui/icons-material/Delete";
import HomeTwoTone from "@mui/icons-material/HomeTwoTone";
import Star from "@mui/icons-material/Star";
import StarBorder from "@mui/icons-material/StarBorder";
import Chip from "@mui/material/Chip";
import { styled } from "@mui/material/styles";

const Large = styled(ArrowBack)({ fontSize: 48, color: "green" });
const tabs: SvgIconComponent[] = [HomeTwoTone, Star];

export default {
  "default size": <ArrowBack />,
  "sx, size and colour": <DeleteIcon sx={{ mr: 1 }} fontSize="small" color="error" />,
  "two states": [true, false].map((on, key) =>
    on ? <Star key={key} /> : <StarBorder key={key} />,
  ),
  "title and HTML colour": <StarBorder titleAccess="Star" htmlColor="red" fontSize="large" />,
  "in a chip": <Chip icon={<DeleteIcon />} label="a" />,
  styled: <Large />,
  values: tabs.map((Tab, key) => <Tab key={key} color="primary" sx={{ fontSize: 40 }} />),
};
